import { resolve } from "node:path";
import { Worker } from "node:worker_threads";
import { toApplicationError } from "@earthcloud/protocol";
import { race, resource, sleep, until, withResolvers } from "effection";
import { limitsOf } from "../network/limits.js";
import { checkTimeout } from "../session/session.js";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";
import { createMailbox, type Envelope } from "./envelope.js";

export interface WorkerTransportOptions {
  /** The worker's module: a `file:` URL or a path. */
  url: string | URL;
  /** Cloned to the worker, where it is `workerData`. */
  data?: unknown;
  /** How long the worker has to clean up before it is terminated; 1,000 by default. */
  graceMs?: number;
  /** The largest message sent, as UTF-8 JSON; 16 MiB by default. */
  maxMessageBytes?: number;
}

/**
 * Runs an agent in a worker thread, whose module calls `serveWorker`.
 * @example yield* installRemoteAgent(Tides, workerTransport({ url: new URL("./tides.js", import.meta.url) }));
 */
export function workerTransport(options: WorkerTransportOptions): AgentTransportFactory {
  const { url, data, graceMs = 1000 } = options;
  const { maxMessageBytes } = limitsOf(options);
  checkTimeout("graceMs", graceMs);
  const entry = url instanceof URL || url.startsWith("file:") ? new URL(url) : resolve(url);

  return () =>
    resource<AgentTransport>(function* (provide) {
      const worker = new Worker(entry, { workerData: data });
      const mailbox = createMailbox(worker, "send", maxMessageBytes);
      const [opened, exited] = [withResolvers<void>(), withResolvers<void>()];
      let isOpen = false;

      function end(why: string, cause?: unknown): void {
        mailbox.close(why, cause);
        opened.resolve();
      }

      worker.on("error", (error) => end(`The worker failed: ${toApplicationError(error).message}`, error));
      worker.on("exit", (code) => end(`The worker exited with code ${code}.`));
      worker.on("exit", () => exited.resolve());
      worker.on("message", (envelope: Envelope | null) => {
        if (envelope?.type === "request") mailbox.accept(envelope);
        else if (envelope?.type === "open") {
          isOpen = true;
          worker.postMessage({ type: "init", data });
          opened.resolve();
        } else if (envelope?.type === "close") {
          end(envelope.result?.ok ? "The worker finished." : `The worker failed: ${envelope.result?.error?.message}`);
        }
      });
      try {
        yield* provide({
          receive: mailbox.stream,
          // Waiting here, not while opening, puts a worker that never starts under the handshake's timeout.
          *send(message) {
            if (!isOpen) yield* opened.operation;
            yield* mailbox.send(message);
          },
        });
      } finally {
        worker.postMessage({ type: "close" });
        // "close" comes before the thread has freed its resources, and ending one inside SQLite aborts the process.
        if (isOpen) yield* race([exited.operation, sleep(graceMs)]);
        yield* race([until(worker.terminate()), sleep(graceMs)]);
      }
    });
}
