import { fileURLToPath } from "node:url";

/**
 * The folder of the weights: `intents/<language>.ecm`, and the models of `tone/`.
 * @example loadDomain(readFileSync(join(modelDirectory, "intents", "en.ecm")))
 */
export const modelDirectory: string = fileURLToPath(new URL("../model/", import.meta.url));
