import { parentPort } from "node:worker_threads";
import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import { toApplicationError } from "@earthcloud/protocol";
import { createProtocolServer, type ProtocolServerOptions } from "@earthcloud/protocol-server";
import type { Operation } from "effection";
import { limitsOf } from "../network/limits.js";
import { createMailbox, type Envelope } from "./envelope.js";

/**
 * Serves an agent to the thread that started this worker, until shutdown.
 * @example await run(() => serveWorker(implementAgent(Tides, handlers)));
 */
export function* serveWorker<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  options: ProtocolServerOptions & { maxMessageBytes?: number } = {},
): Operation<void> {
  const host = parentPort;
  if (!host) throw new Error("serveWorker() must run in a worker thread: start this module with workerTransport().");
  const server = createProtocolServer(implementation, options);
  const mailbox = createMailbox(host, "request", limitsOf(options).maxMessageBytes);
  let result: Envelope["result"] = { ok: true };

  function listen(envelope: Envelope | null): void {
    if (envelope?.type === "send") mailbox.accept(envelope);
    else if (envelope?.type === "close") mailbox.close("The host has gone.");
  }

  host.on("message", listen);
  host.postMessage({ type: "open" });
  try {
    yield* server.use({ receive: () => mailbox.stream, send: mailbox.send });
  } catch (error) {
    result = { ok: false, error: toApplicationError(error) };
    throw error;
  } finally {
    host.off("message", listen);
    host.postMessage({ type: "close", result });
  }
}
