// Compiles one source, away from the thread that answers requests.
import { parentPort, workerData } from "node:worker_threads";
import { compileText } from "./engine/formats.js";

const { pipeline, diagnostics } = compileText(workerData.source, workerData.signatures, workerData.surroundings);
// A JSON pipeline's functions cannot leave the thread.
parentPort?.postMessage({ diagnostics, pipeline: pipeline && { ...pipeline, stages: undefined, prepare: undefined } });
