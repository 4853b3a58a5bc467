// Compiles one `.cst` source, away from the thread that answers requests.
import { parentPort, workerData } from "node:worker_threads";
import { compile } from "@earthcloud/pipeline-lang";

parentPort?.postMessage(compile(workerData.source, workerData.signatures));
