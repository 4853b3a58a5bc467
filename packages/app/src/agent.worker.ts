// The thread of `transport.worker(NAME | MODULE)`.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { AgentImplementation } from "@earthcloud/agent";
import { serveWorker } from "@earthcloud/transport/worker";
import { type Operation, run, until } from "effection";
import { type Briefing, implementationIn, useBuiltIn } from "./config/implementation.js";

const { source, briefing } = workerData as { source: string; briefing: Briefing };
const host = parentPort as MessagePort;
const post = host.postMessage.bind(host);
let farewell: unknown;

/**
 * The host ends the thread when it hears "close", and ending one inside SQLite aborts the whole process.
 * So that message waits until the agent's resources are freed.
 */
function serve(implementation: AgentImplementation): Operation<void> {
  host.postMessage = (message, transfer) => {
    if (message?.type === "close") farewell = message;
    else post(message, transfer);
  };
  return serveWorker(implementation);
}

await run(function* () {
  const ours = yield* useBuiltIn(source, briefing);
  if (ours) return yield* serve(ours);
  const { loadModule } = yield* until(import("./config/load-module.js"));
  const module = yield* until(loadModule(source));
  // A module that listens to the host is a worker's script, and serves itself.
  if (host.listenerCount("message") > 0) return;
  yield* serve(yield* implementationIn(module, source, briefing.own));
});
if (farewell) post(farewell);
