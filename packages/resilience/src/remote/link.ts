import { lookup } from "node:dns/promises";
import { type Operation, resource, spawn, until, withResolvers } from "effection";
import { timeout } from "../failures/timeout.js";
import { after, pause } from "../timer.js";
import type { Settings } from "./options.js";

/** One attempt to connect. */
export interface Connection<Client> {
  client: Client;
  /** Resolves when the server has answered a command: one that is frozen still accepts connections. */
  ready: Promise<unknown>;
  /** Rejects the commands that are under way. */
  close(): void;
}

export interface Endpoint<Client> {
  /** For messages, so without credentials. */
  name: string;
  host: string;
  dial(onLost: (error: Error) => void): Connection<Client>;
  /** Whether an error of the first attempt shows a mistake in the settings, which waiting would not mend. */
  isMistake?(error: Error): boolean;
}

/** Sends a request. It rejects at once while the server is down, and within `operationTimeout` if it does not answer. */
export type Link<Client> = <T>(request: (client: Client) => Promise<T>) => Promise<T>;

const FIRST_PAUSE_MS = 100;

function* resolveHost({ name, host }: Endpoint<unknown>, ms: number): Operation<void> {
  try {
    yield* timeout(ms, () => until(lookup(host)));
  } catch (cause) {
    throw new Error(`The address of ${name} does not resolve: ${(cause as Error).message}`, { cause });
  }
}

/** Keeps a connection to a server, making a new one, after a growing pause, whenever it is lost or falls silent. */
export function useLink<Client>(endpoint: Endpoint<Client>, settings: Settings): Operation<Link<Client>> {
  const { operationTimeout, connectionTimeout, maxReconnectDelay } = settings;
  return resource(function* (provide) {
    const firstAttempt = withResolvers<Error | undefined>();
    let live: { client: Client; drop(error: Error): void } | undefined;
    let outage: Error | undefined;
    let pauseMs = FIRST_PAUSE_MS;

    /** Lasts as long as one connection does, and gives the reason for its end. */
    function* connect(): Operation<Error> {
      const lost = withResolvers<Error>();
      const { client, ready, close } = endpoint.dial(lost.resolve);
      // It also rejects when closed, by which time nothing may be listening.
      ready.catch(() => {});
      try {
        yield* timeout(connectionTimeout, () => until(ready));
        live = { client, drop: lost.resolve };
        outage = undefined;
        firstAttempt.resolve(undefined);
        const since = performance.now();
        const reason = yield* lost.operation;
        // A server that greets us and then stalls again earns longer pauses.
        if (performance.now() - since > 2 * operationTimeout) pauseMs = FIRST_PAUSE_MS;
        return reason;
      } catch (error) {
        return error as Error;
      } finally {
        live = undefined;
        close();
      }
    }

    function* stayConnected(): Operation<void> {
      for (;;) {
        const cause = yield* connect();
        const isNews = !outage;
        // A refusal on each of a host's addresses comes as an error with a code and no message.
        const reason = cause.message || (cause as NodeJS.ErrnoException).code;
        outage = new Error(`${endpoint.name} is not available: ${reason}`, { cause });
        if (isNews) settings.onOutage(outage);
        firstAttempt.resolve(cause);
        yield* pause(Math.min(pauseMs, maxReconnectDelay));
        pauseMs *= 2;
      }
    }

    const link: Link<Client> = async (request) => {
      if (!live) throw outage ?? new Error(`The connection to ${endpoint.name} is closed`);
      const { client, drop } = live;
      let lastChance: NodeJS.Immediate | undefined;
      // If this process was the one that stalled, the answer is waiting to be read.
      const cancel = after(operationTimeout, () => {
        lastChance = setImmediate(drop, new Error(`no answer within ${operationTimeout} ms`));
      });
      try {
        return await request(client);
      } catch (error) {
        throw outage ?? error;
      } finally {
        cancel();
        clearImmediate(lastChance);
      }
    };

    yield* resolveHost(endpoint, connectionTimeout);
    yield* spawn(stayConnected);
    const failure = yield* firstAttempt.operation;
    if (failure && endpoint.isMistake?.(failure)) throw outage;
    yield* provide(link);
  });
}
