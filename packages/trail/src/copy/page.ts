import type { Operation } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import { ERASURE_TYPE, erasureOf } from "../log/erasure-event.js";
import { signedHead } from "../log/head.js";
import { eventOf } from "../log/records.js";
import { damaged } from "../store/damaged.js";
import type { Change, Entry, Snapshot } from "../store/port.js";
import { unfinishedNote } from "./unfinished.js";

const PAGE_EVENTS = 256;
const PAGE_CHARACTERS = 8_000_000;
const BLANK = { salt: "", body: "", erasedBy: null };

/**
 * The next events from `start`, as one commit for the target. A page ends at an erasure event, which the target then
 * carries out for itself. Only the page that reaches the end of the log has the log's checkpoint.
 */
export function* readPage(
  source: Snapshot,
  key: SigningKey,
  start: number,
): Operation<{ change: Change; last: boolean }> {
  const { size, note } = yield* signedHead(source, key);
  const events = yield* source.events({ after: start - 1, before: size, limit: PAGE_EVENTS });
  const leaves = yield* source.leaves(events.map(({ index }) => index));
  const entries: Entry[] = [];
  let erase: Change["erase"];
  for (let characters = 0; start + entries.length < size && entries.length < PAGE_EVENTS; ) {
    const index = start + entries.length;
    const [event, leaf] = [events[entries.length], leaves.get(index)];
    if (event?.index !== index || !leaf) throw damaged(`event ${index} is missing`);
    const payload = yield* source.payload(index);
    entries.push({ event, leaf, payload: payload && payload.erasedBy !== null ? BLANK : payload });
    const erasure = event.columns.type === ERASURE_TYPE ? erasureOf(eventOf(event)) : undefined;
    erase = erasure && { where: { [erasure.by]: erasure.value }, by: index };
    characters += payload?.body.length ?? 0;
    if (erase || characters > PAGE_CHARACTERS) break;
  }
  const end = start + entries.length;
  return { change: { entries, erase, checkpoint: end >= size ? note : unfinishedNote(end) }, last: end >= size };
}
