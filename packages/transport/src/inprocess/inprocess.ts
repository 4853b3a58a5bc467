import {
  type AgentDeclaration,
  type ImplementationHandlers,
  implementAgent,
  type OperationSpecs,
} from "@earthcloud/agent";
import type { AgentMessage, HostMessage } from "@earthcloud/protocol";
import { createProtocolServer, type ProtocolServerOptions } from "@earthcloud/protocol-server";
import { createQueue, type Operation, type Queue, resource, run, type Stream } from "effection";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";

function streamOf<Message>(queue: Queue<Message, void>): Stream<Message, void> {
  return {
    *[Symbol.iterator]() {
      return queue;
    },
  };
}

function sendTo<Message>(queue: Queue<Message, void>): (message: Message) => Operation<void> {
  return function* (message) {
    queue.add(message);
  };
}

/**
 * Runs an agent in this process, but as if it were elsewhere: in a root scope of its own, with none of the host's
 * context, middleware or other agents. Values pass by reference and unchecked. Calls in flight are not limited
 * unless `concurrency` is given. When the installing scope ends, it waits for the handlers' clean-up.
 * @example
 * yield* installRemoteAgent(Tides, inprocessTransport(Tides, { *height({ port }) { return table[port]; } }));
 */
export function inprocessTransport<Ops extends OperationSpecs>(
  declaration: AgentDeclaration<Ops>,
  handlers: NoInfer<ImplementationHandlers<Ops>>,
  { concurrency = Number.POSITIVE_INFINITY }: ProtocolServerOptions = {},
): AgentTransportFactory {
  const server = createProtocolServer(implementAgent(declaration, handlers), { concurrency });
  return () =>
    resource<AgentTransport>(function* (provide) {
      const toAgent = createQueue<HostMessage, void>();
      const toHost = createQueue<AgentMessage, void>();
      const agent = run(function* () {
        try {
          yield* server.use({ byReference: true, receive: () => streamOf(toAgent), send: sendTo(toHost) });
        } finally {
          toHost.close();
        }
      });
      try {
        yield* provide({ byReference: true, receive: streamOf(toHost), send: sendTo(toAgent) });
      } finally {
        yield* agent.halt();
      }
    });
}
