import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import {
  type AgentServerTransport,
  createProtocolServer,
  type ProtocolServerOptions,
} from "@earthcloud/protocol-server";
import { type Operation, resource } from "effection";
import { createInbox } from "../network/flow.js";
import { limitsOf } from "../network/limits.js";
import { readMessages, writeMessages } from "../stdio/pipes.js";

export interface StdioAgentOptions {
  /** The largest message sent or received, as UTF-8 JSON; 16 MiB by default. */
  maxMessageBytes?: number;
}

/**
 * This process's stdin and stdout as a connection to a host. While it is being served, whatever else is written to
 * `process.stdout`, as by `console.log`, goes to stderr.
 * @example yield* createProtocolServer(tides).use(createStdioAgentTransport());
 */
export function createStdioAgentTransport(options: StdioAgentOptions = {}): AgentServerTransport {
  const { maxMessageBytes } = limitsOf(options);
  const { stdin, stdout, stderr } = process;
  const inbox = createInbox();
  const hangUp = (): void => inbox.close("The host has gone.");
  return {
    send: writeMessages(stdout, inbox, maxMessageBytes),
    receive: () =>
      resource(function* (provide) {
        const { write } = stdout;
        const relayDrain = (): void => void (stdout.writableNeedDrain || stdout.emit("drain"));
        stdout.write = stderr.write.bind(stderr);
        // A stream that is piped to stdout waits there for the drain that stderr now owes it.
        stderr.on("drain", relayDrain);
        // These stay, since a write may fail after the connection has ended.
        for (const pipe of [stdin, stdout, stderr]) pipe.on("error", hangUp);
        stdin.on("end", hangUp);
        const stop = readMessages(stdin, inbox, maxMessageBytes, () => {});
        try {
          yield* provide(yield* inbox.stream);
        } finally {
          hangUp();
          stop();
          stdin.destroy();
          stderr.off("drain", relayDrain);
          stdout.write = write;
          // The process may exit before the next tick.
          stdout.uncork();
        }
      }),
  };
}

/**
 * Serves an agent on this process's stdin and stdout, until shutdown or the end of input.
 * @example await main(() => serveStdio(implementAgent(Tides, handlers)));
 */
export function* serveStdio<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  options: StdioAgentOptions & ProtocolServerOptions = {},
): Operation<void> {
  yield* createProtocolServer(implementation, options).use(createStdioAgentTransport(options));
}
