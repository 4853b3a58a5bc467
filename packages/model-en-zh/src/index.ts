import { fileURLToPath } from "node:url";

/**
 * The folder of the weights, in the layout of Opus-MT's ONNX exports.
 * @example useOfflineModel({ directory: modelDirectory })
 */
export const modelDirectory: string = fileURLToPath(new URL("../model/", import.meta.url));
