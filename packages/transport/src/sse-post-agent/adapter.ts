import type { AgentServerTransport } from "@earthcloud/protocol-server";
import { createQueue, type Operation, resource, type Subscription } from "effection";
import { type AdmissionOptions, createAdmission } from "../network/admission.js";
import { type ConnectionLimits, limitsOf } from "../network/limits.js";
import type { Client } from "../network/listener.js";
import { createRouter, type RequestHandler } from "./router.js";

export interface SsePostAgentTransport {
  /** Each `use` of it by a protocol server waits for one client and serves it. */
  transport: AgentServerTransport;
  /** For a `node:http` server. It reads the body itself, so no body parser may come before it. */
  handleRequest: RequestHandler;
}

/**
 * The agent's end of SSE + POST inside an HTTP server of your own, for one client at a time; `useSsePostAgent` serves
 * many. Without a `token` it serves only this machine.
 * @example
 * const { transport, handleRequest } = createSsePostAgentTransport({ token });
 * createServer(handleRequest).listen(7400);
 * while (true) yield* createProtocolServer(implementation).use(transport);
 */
export function createSsePostAgentTransport(
  options: Partial<AdmissionOptions> & ConnectionLimits = {},
): SsePostAgentTransport {
  const arrivals = createQueue<Client, never>();
  let current: Client | undefined;

  const handleRequest = createRouter({
    admission: createAdmission({ token: options.token ?? false, origins: options.origins }),
    limits: limitsOf(options),
    full: () => current && { status: 503, error: "The agent is serving another client." },
    serve(client: Client): void {
      current = client;
      arrivals.add(client);
    },
  });
  const transport: AgentServerTransport = {
    receive: () =>
      resource<Subscription<unknown, unknown>>(function* (provide) {
        const client = (yield* arrivals.next()).value;
        try {
          yield* provide(yield* client.receive());
        } finally {
          current = undefined;
          client.close("The session has ended.");
        }
      }),
    *send(message): Operation<void> {
      if (current) yield* current.send(message);
    },
  };
  return { transport, handleRequest };
}
