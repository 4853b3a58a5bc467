import type { EventDraft, TrailPayload } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Input } from "./calls.js";
import { canonical, joinMembers, type Members, withFields } from "./canonical.js";
import { ERASURE_TRAIL, ERASURE_TYPE } from "./erasure-event.js";

export const EVENT_VERSION = 1;
export const LOG_FIELDS: readonly string[] = ["version", "index", "seq", "prev", "payload_hash", "writer", "erasure"];

const MAX_EVENT_BYTES = 256 * 1024;
const MAX_WRITER_BYTES = 16 * 1024;
const MAX_PAYLOAD_BYTES = 64 * 1024 * 1024;

/** What a caller wants appended, checked and out of the caller's reach. All but the ids is in canonical JSON. */
export interface Submission {
  ids: Pick<EventDraft, "trail_id" | "event_id" | "request_id">;
  draft: Members;
  payload?: string;
  writer?: string;
  /** The payload as it came. It is handed back, which saves parsing it again, and is never stored. */
  given?: TrailPayload;
}

function within(limit: number, field: string, text: string): string {
  // No UTF-16 code unit takes more than three bytes.
  if (text.length * 3 <= limit || Buffer.byteLength(text) <= limit) return text;
  throw new EarthCloudError("payload_too_large", `'${field}' is over the limit of ${limit} bytes of JSON.`);
}

/** Holds an event to the limits. It may be one of the log's own. */
export function encode({ event, payload, writer }: Input<"append">): Submission {
  const draft = withFields(new Map(), event);
  // A code unit takes six bytes at most, even escaped, so only a long event need be measured.
  let bound = 0;
  for (const [field, text] of draft) bound += 6 * (field.length + text.length + 1);
  if (bound > MAX_EVENT_BYTES) within(MAX_EVENT_BYTES, "event", joinMembers(draft));
  return {
    ids: { trail_id: event.trail_id, event_id: event.event_id, request_id: event.request_id },
    draft,
    given: payload,
    payload: payload && within(MAX_PAYLOAD_BYTES, "payload", canonical(payload)),
    writer: writer && within(MAX_WRITER_BYTES, "writer", canonical(writer)),
  };
}

const refuse = (message: string): EarthCloudError => new EarthCloudError("invalid_request", message);

export function submission(input: Input<"append">): Submission {
  const { event } = input;
  const taken = LOG_FIELDS.find((field) => event[field] !== undefined);
  if (taken) throw refuse(`'event.${taken}' is set by the log; leave it out.`);
  if (event.type === ERASURE_TYPE) throw refuse(`'event.type' must not be "${ERASURE_TYPE}", which is the log's own.`);
  if (event.trail_id === ERASURE_TRAIL) throw refuse(`'event.trail_id' must not be "${ERASURE_TRAIL}", the log's own.`);
  return encode(input);
}
