import type { TrailExport } from "@earthcloud/contracts";
import { type Checkpoint, openCheckpoint, openNote, readCheckpoint } from "./checkpoint.js";
import { eventHash } from "./event-hash.js";
import { manifestText, payloadHash, readExport } from "./export-format.js";
import { verifyInclusion } from "./proofs.js";

const MAX_PROBLEMS = 100;

export interface ExportVerification {
  ok: boolean;
  trail_id: string;
  events: number;
  /** How many payloads match their events, were erased, and were left out of the export. */
  payloads: { checked: number; erased: number; omitted: number };
  /** The log when the export was made. The file says nothing of what came later. */
  size: number;
  root: string;
  problems: { index?: number; event_id?: string; message: string }[];
}

type Entry = TrailExport["events"][number];

const quoted = (value: unknown): string => JSON.stringify(String(value).slice(0, 256));

/** An event that the log does not hold proves nothing about its place or its payload. */
async function placeFault(
  file: TrailExport,
  at: number,
  tree: Checkpoint,
  hashes: string[],
): Promise<string | undefined> {
  const { trail_event: event, proof } = file.events[at] as Entry;
  if (!(await verifyInclusion({ leaf: hashes[at] ?? "", index: event.index ?? -1, tree, hashes: proof }))) {
    return "is not in the signed log: it or its proof was changed, or it is from another log";
  }
  if (event.trail_id !== file.trail_id) return `belongs to another trail, ${quoted(event.trail_id)}`;
  const expected = at === 0 ? 0 : Number(file.events[at - 1]?.trail_event.seq) + 1;
  if (event.seq !== expected) return `has seq ${event.seq} where ${expected} is due: events were dropped or reordered`;
  return event.prev === (hashes[at - 1] ?? null) ? undefined : "does not follow the event before it";
}

async function payloadFault(
  { trail_event, payload, salt, erased }: Entry,
  given: boolean,
): Promise<string | undefined> {
  const { payload_hash } = trail_event;
  if (payload === undefined) return payload_hash && given && !erased ? "has had its payload removed" : undefined;
  if (!payload_hash) return "has been given a payload that it never had";
  return (await payloadHash(salt ?? "", payload)) === payload_hash ? undefined : "has had its payload changed";
}

async function checkManifest(file: TrailExport, tree: Checkpoint, key: string): Promise<void> {
  const signed = await openNote(file.manifest, key, "manifest");
  if (signed === (await manifestText(file, tree))) return;
  const count = Number(/^events (\d+)$/m.exec(signed)?.[1]);
  throw new Error(
    count === file.events.length
      ? "The manifest was signed for another trail or checkpoint, or the marks of what was erased or left out were changed."
      : `The log signed that the trail has ${count} events, and the file has ${file.events.length}.`,
  );
}

/**
 * Checks that an export is the whole of one trail, unchanged, as the holder of the key had it. Get the key from the
 * log's operator: a forger would put their own in the file. It throws only if `file` is no export of a known version.
 * @example const { ok, problems } = await verifyExport(JSON.parse(text), verifierKey);
 */
export async function verifyExport(file: unknown, verifierKey: string): Promise<ExportVerification> {
  const read = readExport(file);
  const problems: ExportVerification["problems"] = [];
  const payloads = { checked: 0, erased: 0, omitted: 0 };
  const failed = ({ message }: Error): undefined => void problems.push({ message });
  const tree = await openCheckpoint(read.checkpoint, verifierKey).catch(failed);
  if (tree) {
    const hashes: string[] = [];
    for (const [at, entry] of read.events.entries()) {
      if (problems.length >= MAX_PROBLEMS) break;
      const { event_id, index, payload_hash } = entry.trail_event;
      let fault: string | undefined;
      try {
        hashes[at] = await eventHash(entry.trail_event);
        fault = (await placeFault(read, at, tree, hashes)) ?? (await payloadFault(entry, read.payloads));
      } catch {
        fault = "was changed: it holds JSON that no log would store";
      }
      if (fault) problems.push({ index, event_id, message: `Event ${quoted(event_id)} ${fault}.` });
      else if (entry.payload !== undefined) payloads.checked++;
      else if (payload_hash) payloads[entry.erased ? "erased" : "omitted"]++;
    }
    await checkManifest(read, tree, verifierKey).catch(failed);
  }
  const { size = 0, root = "" } = tree ?? readCheckpoint(read.checkpoint) ?? {};
  return {
    ok: problems.length === 0,
    trail_id: read.trail_id,
    events: read.events.length,
    payloads,
    size,
    root,
    problems,
  };
}
