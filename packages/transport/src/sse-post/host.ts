import { randomUUID } from "node:crypto";
import { type Operation, resource, until } from "effection";
import { encode } from "../network/codec.js";
import { type DialOptions, describeError, describeStatus, dialOf } from "../network/dial.js";
import { createInbox } from "../network/flow.js";
import { startHeartbeat } from "../network/heartbeat.js";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";
import { openEvents, readEvents } from "./events.js";
import { HEARTBEAT, heartbeatIn, SESSION } from "./headers.js";
import { createPoster } from "./poster.js";

export interface SsePostTransportOptions extends DialOptions {
  /** Added to the path of `url`; `/events` by default. */
  ssePath?: string;
  /** Added to the path of `url`; `/messages` by default. */
  postPath?: string;
}

/** Statuses that refuse one message and leave the session whole. */
const REFUSALS = new Set([400, 413]);

/** Keeps the base's path and query, and adds those of `path`. */
function below(base: URL, path: string): URL {
  const [pathname = "", ...query] = path.split("?");
  const url = new URL(base);
  url.pathname = `${base.pathname.replace(/\/$/, "")}/${pathname.replace(/^\//, "")}`;
  url.search = [base.search.slice(1), query.join("?")].filter(Boolean).join("&");
  return url;
}

/**
 * Reaches an agent over plain HTTP: its messages come as server-sent events, and ours go as POSTs, one at a time so
 * that they stay in order. Redirects are not followed.
 * @example yield* installRemoteAgent(Tides, ssePostTransport({ url: "https://tides.example", token }));
 */
export function ssePostTransport(options: SsePostTransportOptions): AgentTransportFactory {
  const dial = dialOf(options, "http");
  const eventsUrl = below(dial.url, options.ssePath ?? "/events");
  const postUrl = below(dial.url, options.postPath ?? "/messages");
  return () =>
    resource<AgentTransport>(function* (provide) {
      const poster = createPoster(dial, { ...dial.headers, [SESSION]: randomUUID() });
      const inbox = createInbox();
      let stopHeartbeat: (() => void) | undefined;
      try {
        const asked = { accept: "text/event-stream", [HEARTBEAT]: String(dial.heartbeatMs) };
        const events = yield* openEvents(poster.get(eventsUrl, asked), dial);
        const { socket } = events;
        socket.setKeepAlive(true, 30_000);
        readEvents(events, inbox, dial.maxMessageBytes);
        events.once("close", poster.destroy);
        // Only an agent that knows our headers answers with an interval.
        const intervalMs = heartbeatIn(events.headers[HEARTBEAT], dial.heartbeatMs);

        /** Never rejects: a failed POST closes the inbox, since later messages would arrive without it. */
        async function post(body: string): Promise<number> {
          try {
            const status = await poster.post(postUrl, body, intervalMs !== undefined);
            if (status >= 300 && !REFUSALS.has(status)) inbox.close(`A POST failed: ${describeStatus(status)}.`);
            return status;
          } catch (error) {
            inbox.close(`A POST failed: ${describeError(error as Error)}.`, error);
            return 0;
          }
        }

        if (intervalMs !== undefined) {
          stopHeartbeat = startHeartbeat({
            intervalMs,
            signs: () => socket.bytesRead,
            beat: () => void (inbox.closed || post("")),
            dead(why: string): void {
              inbox.close(why);
              poster.destroy();
            },
          });
        }
        yield* provide({
          receive: inbox.stream,
          *send(message: unknown): Operation<void> {
            const body = encode(message, dial.maxMessageBytes);
            const status = inbox.closed ? 0 : yield* until(post(body));
            if (status === 413) throw new RangeError("The message is over the agent's size limit.");
            if (REFUSALS.has(status)) throw new Error(`The agent refused the message: ${describeStatus(status)}.`);
          },
        });
      } finally {
        stopHeartbeat?.();
        inbox.close("The host has left.");
        poster.destroy();
      }
    });
}
