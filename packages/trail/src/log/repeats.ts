import type { TrailPayload, TrailRecord } from "@earthcloud/contracts";
import { EarthCloudError, type GlyphRequest } from "@earthcloud/glyphir";
import { canonical, joinMembers } from "./canonical.js";
import { LOG_FIELDS, type Submission } from "./submission.js";

/** The id by which a record was found. */
export type RepeatedId = "request_id" | "event_id" | "glyphir_id";

function without(value: object, fields: readonly string[]): string {
  return canonical(Object.fromEntries(Object.entries(value).filter(([field]) => !fields.includes(field))));
}

function refusal(first: TrailRecord, id: RepeatedId, same: () => boolean): EarthCloudError | undefined {
  const subject = `'${id}' ${JSON.stringify(first.trail_event[id])}`;
  if (first.erased)
    return new EarthCloudError("gone", `${subject} was used before, and what was said has been erased.`);
  return same() ? undefined : new EarthCloudError("conflict", `${subject} was used before with other content.`);
}

/** Why `request` cannot be answered with the record that has its id, if it cannot. */
export function refuseRequest(first: TrailRecord, id: RepeatedId, request: GlyphRequest): EarthCloudError | undefined {
  const stored = first.payload?.request;
  return refusal(first, id, () => !!stored && without(stored, ["request_id"]) === without(request, ["request_id"]));
}

/**
 * The same for an append. A turn is judged by its request alone, since its ids and times are new at every try. Other
 * events are judged by all that the caller gave.
 */
export function refuseRepeat(first: TrailRecord, id: RepeatedId, again: Submission): EarthCloudError | undefined {
  const { ids, draft } = again;
  const payload: TrailPayload | undefined = again.payload && JSON.parse(again.payload);
  const sameRequestId = first.trail_event.request_id === ids.request_id;
  if (payload?.request && sameRequestId) return refuseRequest(first, id, payload.request);
  const filledIn = [...LOG_FIELDS, ...["event_id", "timestamp"].filter((field) => !draft.has(field))];
  return refusal(
    first,
    id,
    () =>
      without(first.trail_event, filledIn) === joinMembers(draft) && canonical(first.payload) === canonical(payload),
  );
}
