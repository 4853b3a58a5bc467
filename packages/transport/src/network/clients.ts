import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import { createProtocolServer, type ProtocolServerOptions } from "@earthcloud/protocol-server";
import { type Operation, sleep, useScope } from "effection";
import type { Refusal } from "./admission.js";
import { checkCount } from "./limits.js";
import type { Client } from "./listener.js";

export interface ClientOptions {
  /** The most clients at one time, 1,024 by default. */
  maxClients?: number;
  /** How long running calls may take to finish when the agent stops, 2,000 by default. */
  drainMs?: number;
}

export interface Clients {
  full(): Refusal | undefined;
  serve(client: Client): void;
  /** Takes no more clients, lets running calls finish for a while, and closes every connection. */
  stop(): Operation<void>;
}

const STOPPING = "The agent is stopping.";
const POLL_MS = 10;

/** Serves each client in a task of its own, whose failure goes no further. */
export function* useClients<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  { maxClients = 1024, drainMs = 2000, concurrency }: ClientOptions & ProtocolServerOptions,
): Operation<Clients> {
  checkCount("maxClients", maxClients, 1);
  checkCount("drainMs", drainMs, 0);
  const scope = yield* useScope();
  const clients = new Set<Client>();
  let running = 0;
  let stopping = false;

  function* call(...args: Parameters<typeof implementation.call>): Operation<unknown> {
    running++;
    try {
      return yield* implementation.call(...args);
    } finally {
      running--;
    }
  }
  const server = createProtocolServer({ ...implementation, call } as AgentImplementation<Ops>, { concurrency });

  return {
    full(): Refusal | undefined {
      if (stopping) return { status: 503, error: STOPPING };
      if (clients.size < maxClients) return undefined;
      return { status: 503, error: `The agent is at its limit of ${maxClients} clients.` };
    },
    serve(client: Client): void {
      clients.add(client);
      scope.run(function* () {
        let why = "The session has ended.";
        try {
          yield* server.use(client);
        } catch {
          why = "The agent could not go on with this connection.";
        } finally {
          clients.delete(client);
          client.close(why);
        }
      });
    },
    *stop(): Operation<void> {
      stopping = true;
      const end = performance.now() + drainMs;
      do yield* sleep(running > 0 ? POLL_MS : 0);
      while (running > 0 && performance.now() < end);
      for (const client of clients) client.close(STOPPING);
    },
  };
}
