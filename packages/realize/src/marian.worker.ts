import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { ModelAnswer, ModelCall } from "./marian/messages.js";
import { Model } from "./marian/model.js";

const port = parentPort as MessagePort;
const model = await Model.open(workerData as string);

let queue = Promise.resolve();
port.on("message", ({ id, text, from, to }: ModelCall) => {
  queue = queue
    .then(() => model.translate(text, from, to))
    .then(
      (value): ModelAnswer => ({ id, value }),
      (error: unknown): ModelAnswer => ({ id, error: error instanceof Error ? error.message : String(error) }),
    )
    .then((answer) => port.postMessage(answer));
});
