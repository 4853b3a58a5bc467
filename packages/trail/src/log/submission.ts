import type { EventDraft } from "@earthcloud/contracts";
import { EarthCloudError, type TrailEvent } from "@earthcloud/glyphir";
import canonicalize from "canonicalize";
import type { Input } from "./calls.js";
import { ERASURE_TRAIL, ERASURE_TYPE } from "./erasure-event.js";

export const EVENT_VERSION = 1;
export const LOG_FIELDS: readonly string[] = ["version", "index", "seq", "prev", "payload_hash", "writer", "erasure"];

const MAX_EVENT_BYTES = 256 * 1024;
const MAX_WRITER_BYTES = 16 * 1024;
const MAX_PAYLOAD_BYTES = 64 * 1024 * 1024;

/** RFC 8785. */
export const canonical = (value: unknown): string => canonicalize(value) ?? "";

/** What a caller wants appended, checked and out of the caller's reach. */
export interface Submission {
  draft: EventDraft;
  /** In canonical JSON. */
  payload?: string;
  writer?: TrailEvent["writer"];
}

function within(limit: number, field: string, text: string): string {
  if (Buffer.byteLength(text) <= limit) return text;
  throw new EarthCloudError("payload_too_large", `'${field}' is over the limit of ${limit} bytes of JSON.`);
}

export function ownWriter(writer: Submission["writer"]): Submission["writer"] {
  return writer && JSON.parse(within(MAX_WRITER_BYTES, "writer", JSON.stringify(writer)));
}

export function submission({ event, payload, writer }: Input<"append">): Submission {
  const draft: EventDraft = JSON.parse(within(MAX_EVENT_BYTES, "event", JSON.stringify(event)));
  const refuse = (message: string): EarthCloudError => new EarthCloudError("invalid_request", message);
  const taken = LOG_FIELDS.find((field) => field in draft);
  if (taken) throw refuse(`'event.${taken}' is set by the log; leave it out.`);
  if (draft.type === ERASURE_TYPE) throw refuse(`'event.type' must not be "${ERASURE_TYPE}", which is the log's own.`);
  if (draft.trail_id === ERASURE_TRAIL) throw refuse(`'event.trail_id' must not be "${ERASURE_TRAIL}", the log's own.`);
  return {
    draft,
    writer: ownWriter(writer),
    payload: payload && within(MAX_PAYLOAD_BYTES, "payload", canonical(payload)),
  };
}
