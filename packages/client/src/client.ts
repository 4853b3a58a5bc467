import type { Capabilities, GlyphBlock, GlyphRequest, RealizationResult, Routing } from "@earthcloud/glyphir";
import { type ClientOptions, connect } from "./connection.js";
import { newId } from "./ids.js";
import { type Health, health, type Metrics } from "./monitoring.js";
import { type PipelinesClient, pipelinesClient } from "./pipelines/client.js";
import { type CallOptions, send } from "./send.js";
import { type StatsClient, statsClient } from "./stats.js";
import { type TrailClient, trailClient } from "./trail.js";
import type { ParseAnswer, TurnAnswer, TurnInput } from "./types.js";

/** Each method takes the body of the route of its name, and gives that route's answer or a `ClientError`. */
export interface Client {
  turn(input: TurnInput, options?: CallOptions): Promise<TurnAnswer>;
  parse(input: { request: GlyphRequest }, options?: CallOptions): Promise<ParseAnswer>;
  realize(
    input: { glyphir_block: GlyphBlock; target_langs: string[]; min_confidence?: number },
    options?: CallOptions,
  ): Promise<{ realization_result: RealizationResult }>;
  route(
    input: { glyphir_block: GlyphBlock; capabilities?: Capabilities },
    options?: CallOptions,
  ): Promise<{ routing: Routing }>;
  /** Asks once. A server that is draining answers too. */
  health(options?: CallOptions): Promise<Health>;
  metrics(options?: CallOptions): Promise<Metrics>;
  stats: StatsClient;
  trail: TrailClient;
  pipelines: PipelinesClient;
}

/** With an id, the server answers a repeat from its trail. */
const withId = <T extends { request: GlyphRequest }>(input: T): T => ({
  ...input,
  request: { ...input.request, request_id: input.request?.request_id ?? newId("req") },
});

/**
 * A client of one server. It tries again only where a repeat can do no harm.
 * @example
 * const client = createClient({ url: "http://127.0.0.1:8080", token });
 * const { glyphir_block } = await client.turn({ request: { turn: { text: "Where is my order?" } } });
 */
export function createClient(options: ClientOptions): Client {
  const connection = connect(options);
  const post = <T>(path: string, body: object, call?: CallOptions, repeatable = true): Promise<T> =>
    send(connection, { method: "POST", path, body }, repeatable, call);
  return {
    // With no trail, the server could not tell that a target has already acted.
    turn: (input, call) =>
      post("/v1/turn", withId(input), call, !input.dispatch || input.request?.options?.write_trail !== false),
    parse: (input, call) => post("/v1/parse", withId(input), call),
    realize: (input, call) => post("/v1/realize", input, call),
    route: (input, call) => post("/v1/route", input, call),
    health: (call) => health(connection, call),
    metrics: (call) => send(connection, { method: "GET", path: "/metrics" }, true, call),
    stats: statsClient(connection),
    trail: trailClient(connection),
    pipelines: pipelinesClient(connection),
  };
}
