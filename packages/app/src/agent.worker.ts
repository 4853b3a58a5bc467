// The thread of `transport.worker(NAME | MODULE)`.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { serveWorker } from "@earthcloud/transport/worker";
import { type Operation, run, until } from "effection";
import { type Briefing, implementationIn, useBuiltIn } from "./config/implementation.js";
import { exportingSpans } from "./host/telemetry.js";

const { source, briefing } = workerData as { source: string; briefing: Briefing };
const host = parentPort as MessagePort;

function* serve(): Operation<void> {
  const ours = yield* useBuiltIn(source, briefing);
  if (ours) return yield* serveWorker(ours);
  const { loadModule } = yield* until(import("./config/load-module.js"));
  const module = yield* until(loadModule(source));
  // A module that listens to the host is a worker's script, and serves itself.
  if (host.listenerCount("message") > 0) return;
  yield* serveWorker(yield* implementationIn(module, source, briefing.own));
}

await exportingSpans(() => run(serve));
