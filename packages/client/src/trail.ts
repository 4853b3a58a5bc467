import type { GlyphBlock, TrailEvent } from "@earthcloud/glyphir";
import type { Connection } from "./connection.js";
import { type FollowOptions, follow } from "./follow.js";
import { newId } from "./ids.js";
import { type CallOptions, send } from "./send.js";
import type {
  Checkpoint,
  EventFilter,
  Payload,
  Proof,
  Search,
  TrailExport,
  TrailRecord,
  TrailSummary,
} from "./types.js";

type Method<Input, Answer> = (input: Input, options?: CallOptions) => Promise<Answer>;

export interface TrailClient {
  trails(search?: Search, options?: CallOptions): Promise<{ trails: TrailSummary[]; next_cursor: string | null }>;
  events(search?: Search, options?: CallOptions): Promise<{ events: TrailEvent[]; next_cursor: string | null }>;
  /** Events from now, or from `after`, each once and in order, across broken connections. Leave the loop to stop. */
  follow(filter?: EventFilter, options?: FollowOptions): AsyncGenerator<TrailEvent, void>;
  /** An event with what was said, by its id. With `salt`, also what it takes to check that against the event. */
  event(id: string, options?: CallOptions & { salt?: boolean }): Promise<TrailRecord & { salt?: string }>;
  block: Method<string, { glyphir_block: GlyphBlock; trail_event: TrailEvent }>;
  append: Method<{ event: Partial<TrailEvent> & { trail_id: string }; payload?: Payload }, { trail_event: TrailEvent }>;
  export: Method<{ trail_id: string; payloads?: boolean }, TrailExport>;
  erase: Method<
    { event_id: string } | { trail_id: string } | { card_id: string },
    { erased: number; trail_event?: TrailEvent }
  >;
  checkpoint(options?: CallOptions): Promise<{ checkpoint: Checkpoint }>;
  inclusion: Method<({ index: number } | { event_id: string }) & { size?: number }, Proof & { index: number }>;
  consistency: Method<{ from: number; size?: number }, Proof>;
}

/** URLs drop the segments `.` and `..`, however they are escaped, which would call another route. */
export function segment(id: string): string {
  if (/^\.{0,2}$/.test(id)) throw new TypeError(`The id "${id}" cannot be part of a URL.`);
  return encodeURIComponent(id);
}

export function trailClient(connection: Connection): TrailClient {
  const get = <T>(path: string, query?: object, options?: CallOptions): Promise<T> =>
    send(connection, { method: "GET", path, query }, true, options);
  return {
    trails: (search, options) => get("/v1/trails", search, options),
    events: (search, options) => get("/v1/events", search, options),
    follow: (filter = {}, options = {}) => follow(connection, filter, options),
    event: async (id, options) => get(`/v1/events/${segment(id)}`, { salt: options?.salt }, options),
    block: async (id, options) => get(`/v1/blocks/${segment(id)}`, {}, options),
    async append({ event, payload }, options) {
      const body = { trail_event: { ...event, event_id: event.event_id ?? newId("evt") }, payload };
      return send(
        connection,
        { method: "POST", path: `/v1/trails/${segment(event.trail_id)}/events`, body },
        true,
        options,
      );
    },
    export: async ({ trail_id, ...query }, options) => get(`/v1/trails/${segment(trail_id)}/export`, query, options),
    erase: (query, options) => send(connection, { method: "DELETE", path: "/v1/payloads", query }, true, options),
    checkpoint: (options) => get("/v1/checkpoint", {}, options),
    inclusion: (query, options) => get("/v1/proofs/inclusion", query, options),
    consistency: (query, options) => get("/v1/proofs/consistency", query, options),
  };
}
