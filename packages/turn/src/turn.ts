import { isDeepStrictEqual } from "node:util";
import { invoke } from "@earthcloud/agent";
import { traced } from "@earthcloud/agent/telemetry";
import { Parse, Realize, Route, Trail, type TrailRecord } from "@earthcloud/contracts";
import { EarthCloudError, type GlyphRequest, newId } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { ParseAnswer, ParseInput, TurnAnswer, TurnInput } from "./bodies.js";
import { withCanonical } from "./canonical.js";
import { eventOf } from "./event.js";
import { afterItsTwins } from "./in-flight.js";
import { lastLanguage } from "./last-language.js";
import { recordDuration, recordTurn } from "./metrics.js";
import { replyTo } from "./reply.js";

/** Gives the request its ids, and the session's last language as a hint. */
function* completed(request: GlyphRequest): Operation<GlyphRequest> {
  const { request_id = newId("req"), session_id, turn, options } = request;
  if (!session_id) return { ...request, request_id, session_id: newId("sess") };
  if (turn.lang || options?.lang_hint) return { ...request, request_id };
  const lang_hint = yield* lastLanguage(session_id);
  return { ...request, request_id, options: { ...options, ...(lang_hint && { lang_hint }) } };
}

/** The first answer to a request, from its record. Only routing, which has no effects, is ever made up for. */
function* recalled({ trail_event, payload }: TrailRecord, input: TurnInput, routed: boolean): Operation<TurnAnswer> {
  const { glyphir_block, realization_result, routing, reply, capabilities } = payload ?? {};
  const sameOffer =
    !routed || !routing || isDeepStrictEqual(capabilities ?? [], JSON.parse(JSON.stringify(input.capabilities ?? [])));
  if (!glyphir_block || !sameOffer || (input.dispatch && !reply)) {
    throw new EarthCloudError("conflict", "'request.request_id' was used before, with other content.");
  }
  const answer: TurnAnswer = { glyphir_block, ...(realization_result && { realization_result }) };
  if (routed) {
    answer.routing =
      routing ?? (yield* invoke(Route.route({ glyphir_block, capabilities: input.capabilities }))).routing;
    if (reply) answer.reply = reply;
  }
  return { ...answer, trail_event };
}

export function* run(input: TurnInput, routed: boolean): Operation<TurnAnswer> {
  const began = performance.now();
  const { request, capabilities, dispatch } = input;
  const { write_trail = true, canonical = true, return_glyphir_only = false, min_confidence } = request.options ?? {};
  if (write_trail && request.request_id) {
    const { record } = yield* invoke(Trail.find({ request_id: request.request_id, request }));
    if (record) return yield* recalled(record, input, routed);
  }

  const full = yield* completed(request);
  const { now = new Date().toISOString(), lang_hint } = full.options ?? {};
  const parsed = (yield* invoke(Parse.parse({ request: { ...full, options: { ...full.options, now } } })))
    .glyphir_block;
  yield* recordTurn(parsed);
  const glyphir_block = canonical ? yield* withCanonical(parsed, min_confidence) : parsed;
  const answer: TurnAnswer = { glyphir_block };
  const { target_langs } = request.turn;
  if (routed) {
    const { routing } = yield* invoke(Route.route({ glyphir_block, capabilities }));
    answer.routing = routing;
    if (dispatch) answer.reply = yield* replyTo({ glyphir_block, target_langs }, routing);
  }
  if (target_langs?.length && !return_glyphir_only) {
    Object.assign(answer, yield* invoke(Realize.realize({ glyphir_block, target_langs, min_confidence })));
  }
  if (!write_trail) {
    yield* recordDuration(began);
    return answer;
  }

  const payload = { request, capabilities, assumed: { now, ...(lang_hint && { lang_hint }) }, ...answer };
  const record = yield* invoke(Trail.append({ event: eventOf(request, answer), payload }));
  yield* recordDuration(began);
  // The same request, sent twice at once, is answered by whichever was written first.
  return record.repeated ? yield* recalled(record, input, routed) : { ...answer, trail_event: record.trail_event };
}

/**
 * One whole turn: parse, canonical, route, dispatch if asked, realize, trail. The four agents must be installed.
 * @example const { glyphir_block, routing } = yield* turn({ request: { turn: { text: "Where is my order?" } } });
 */
export function turn(input: TurnInput): Operation<TurnAnswer> {
  const id = input.dispatch && input.request.request_id;
  return traced("turn", () => (id ? afterItsTwins(id, () => run(input, true)) : run(input, true)));
}

/**
 * A turn without routing.
 * @example const { glyphir_block } = yield* parseTurn({ request: { turn: { text: "谢谢你" } } });
 */
export function* parseTurn({ request }: ParseInput): Operation<ParseAnswer> {
  const answer = yield* traced("turn", () => run({ request }, false));
  return request.options?.return_glyphir_only ? { glyphir_block: answer.glyphir_block } : answer;
}
