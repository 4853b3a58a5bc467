import type { EventDraft } from "@earthcloud/contracts";
import type { GlyphRequest } from "@earthcloud/glyphir";
import type { TurnAnswer } from "./bodies.js";

/** The lasting record of a turn: ids and labels, and none of its words. */
export function eventOf(
  request: GlyphRequest,
  { glyphir_block: block, realization_result, reply }: TurnAnswer,
): EventDraft {
  const origin = block.provenance?.intent;
  const source = origin && [origin.model, origin.version].filter(Boolean).join("@");
  return {
    type: "turn",
    trail_id: request.trail_id ?? `trail_${block.session_id}`,
    request_id: block.request_id,
    session_id: block.session_id,
    glyphir_id: block.glyphir_id,
    realization_ids: realization_result?.realizations.map(({ realization_id }) => realization_id) ?? [],
    context_links: request.context_links,
    quality: { confidence: block.meaning?.intent?.confidence, source },
    lang: block.surface?.lang,
    intent: block.meaning?.intent?.kind,
    // Why a target failed may quote the turn, so that stays in the payload.
    dispatch: reply && { answered: reply.target, failed: reply.failures.map(({ target }) => target) },
    card_id: request.participants?.speaker?.card_id,
    rp_id: request.participants?.speaker?.rp_id,
  };
}
