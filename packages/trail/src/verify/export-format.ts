import type { TrailExport } from "@earthcloud/contracts";
import canonicalize from "canonicalize";
import { sha256, toBase64, utf8 } from "./bytes.js";

export const EXPORT_FORMAT = "earthcloud-trail-export";
export const EXPORT_VERSION = 1;

type Described = Pick<TrailExport, "trail_id" | "payloads" | "events">;

/**
 * What the log signs about an export. Proofs show that events are in the log; only the log can say that the trail had
 * no more, and which payloads were erased. No checkpoint has this form, so neither can pass for the other.
 */
export async function manifestText(file: Described, tree: { size: number; root: string }): Promise<string> {
  const { trail_id, payloads, events } = file;
  const erased = events.flatMap((entry, seq) => (entry.erased ? [seq] : []));
  const facts = canonicalize({ trail_id, payloads, erased, size: tree.size, root: tree.root }) ?? "";
  return `${EXPORT_FORMAT} ${EXPORT_VERSION}\nevents ${events.length}\n${toBase64(await sha256(utf8(facts)))}\n`;
}

/**
 * What an event's `payload_hash` must be, if this is its payload.
 * @example (await payloadHash(record.salt, record.payload)) === record.trail_event.payload_hash
 */
export async function payloadHash(salt: string, payload: unknown): Promise<string> {
  return toBase64(await sha256(utf8(`${salt}\n${canonicalize(payload)}`)));
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function isEntry(entry: unknown): boolean {
  if (!isObject(entry) || !isObject(entry.trail_event) || typeof entry.trail_event.event_id !== "string") return false;
  const { proof, erased, salt = "" } = entry;
  const hashes = Array.isArray(proof) && proof.every((hash) => typeof hash === "string");
  return hashes && typeof erased === "boolean" && typeof salt === "string";
}

/** Throws unless `file` has the form of an export of this version. By hand, to keep schemas out of a page's bundle. */
export function readExport(file: unknown): TrailExport {
  if (!isObject(file) || file.format !== EXPORT_FORMAT) {
    throw new Error(`This is not a trail export: its 'format' must be "${EXPORT_FORMAT}".`);
  }
  if (file.version !== EXPORT_VERSION) {
    const version = JSON.stringify(file.version);
    throw new Error(`The export has version ${version}, and this release reads version ${EXPORT_VERSION}.`);
  }
  const types = {
    trail_id: "string",
    checkpoint: "string",
    manifest: "string",
    verifier_key: "string",
    payloads: "boolean",
  };
  for (const [field, type] of Object.entries(types)) {
    if (typeof file[field] !== type) throw new Error(`The export's '${field}' must be a ${type}.`);
  }
  if (!Array.isArray(file.events)) throw new Error("The export's 'events' must be a list.");
  const bad = file.events.findIndex((entry) => !isEntry(entry));
  if (bad >= 0) throw new Error(`The export's 'events[${bad}]' needs a 'trail_event', a 'proof' and 'erased'.`);
  return file as TrailExport;
}
