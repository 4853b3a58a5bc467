import type { TrailExport } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, until } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import type { Input } from "../log/calls.js";
import { signedHead } from "../log/head.js";
import { nextTurn } from "../log/next-turn.js";
import { prove } from "../log/prove.js";
import { eventOf, readRecord } from "../log/records.js";
import { damaged } from "../store/damaged.js";
import type { EventRow, Snapshot, TrailStore } from "../store/port.js";
import { leafHash } from "../tree/hashes.js";
import { EXPORT_FORMAT, EXPORT_VERSION, manifestText } from "../verify/export-format.js";

const PAGE = 32;
/** With its indentation, a file of this size is still one that `earthcloud trail verify` reads. */
const MAX_BYTES = 96 * 2 ** 20;

type Entry = TrailExport["events"][number];

function* entryOf(snapshot: Snapshot, row: EventRow, size: number, payloads: boolean): Operation<Entry> {
  const { hashes: proof } = yield* prove(snapshot, { kind: "inclusion", index: row.index }, size);
  const stored = yield* snapshot.payload(row.index);
  const erased = stored !== undefined && stored.erasedBy !== null;
  if (!payloads || erased) return { trail_event: eventOf(row), erased, proof };
  return { ...(yield* readRecord(snapshot, row)), ...(stored && { salt: stored.salt }), proof };
}

/** One trail up to the present checkpoint. It reads a page at a time, so writers carry on. */
export function* exportTrail(store: TrailStore, key: SigningKey, input: Input<"export">): Operation<TrailExport> {
  const { trail_id, payloads = true } = input;
  const head = yield* store.read((snapshot) => signedHead(snapshot, key));
  const events: Entry[] = [];
  let prev: string | null = null;
  let bytes = 0;
  for (let more = true; more; yield* nextTurn()) {
    const after = events.at(-1)?.trail_event.index;
    const page = yield* store.read(function* (snapshot) {
      const found: { entry: Entry; hash: string }[] = [];
      let total = bytes;
      for (const row of yield* snapshot.events({ where: { trail_id }, after, before: head.size, limit: PAGE })) {
        const entry = yield* entryOf(snapshot, row, head.size, payloads);
        total += Buffer.byteLength(JSON.stringify(entry));
        if (total > MAX_BYTES) {
          const advice = payloads ? " Leave its payloads out." : "";
          throw new EarthCloudError("payload_too_large", `The trail is over an export's limit of 96 MiB.${advice}`);
        }
        found.push({ entry, hash: leafHash(row.body) });
      }
      return { found, total };
    });
    for (const { entry, hash } of page.found) {
      if (entry.trail_event.prev !== prev)
        throw damaged(`the event before ${entry.trail_event.event_id} was changed or removed`);
      events.push(entry);
      prev = hash;
    }
    [bytes, more] = [page.total, page.found.length === PAGE];
  }
  if (events.length === 0) throw new EarthCloudError("not_found", `There is no trail "${trail_id}".`);
  return {
    format: EXPORT_FORMAT,
    version: EXPORT_VERSION,
    trail_id,
    payloads,
    verifier_key: key.verifierKey,
    checkpoint: head.note,
    manifest: key.note(yield* until(manifestText({ trail_id, payloads, events }, head))),
    events,
  };
}
