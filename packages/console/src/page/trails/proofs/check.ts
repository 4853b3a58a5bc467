import type { Client, TrailRecord } from "@earthcloud/client";
import { eventHash, payloadHash, verifyInclusion } from "@earthcloud/trail/verify";
import type { Remembered } from "./memory.js";
import type { Lack } from "./support.js";
import type { Alarm, Trust } from "./trust.js";

export type TrailEvent = TrailRecord["trail_event"];
type Salted = TrailRecord & { salt?: string };

/** How far a sound proof reaches into what was said. */
export type Coverage = "covered" | "erased" | "nothingSaid" | "noSalt";
export type Fault = "otherEvent" | "notInLog" | "textChanged" | "textAdded" | "textWithheld";

export interface Evidence {
  log: Remembered;
  leaf: string;
  hashes: string[];
}

export type Verdict =
  | { state: "verified"; reason: Coverage; evidence: Evidence }
  | { state: "failed"; reason: Fault; evidence?: Evidence }
  | { state: "unchecked"; reason: Lack | Alarm | "noProof"; evidence?: undefined };

/** A record and the verdict on that very object, so that what is shown is what was checked. */
export interface Checked {
  record: TrailRecord;
  verdict: Verdict;
}

async function judgeText({ trail_event, payload, salt, erased }: Salted, evidence: Evidence): Promise<Verdict> {
  const verified = (reason: Coverage): Verdict => ({ state: "verified", reason, evidence });
  const failed = (reason: Fault): Verdict => ({ state: "failed", reason, evidence });
  if (!trail_event.payload_hash) return payload === undefined ? verified("nothingSaid") : failed("textAdded");
  // A card that is marked erased shows no payload, whatever came with it.
  if (erased) return verified("erased");
  if (payload === undefined) return failed("textWithheld");
  if (salt === undefined) return verified("noSalt");
  const hash = await payloadHash(salt, payload).catch(() => undefined);
  return hash === trail_event.payload_hash ? verified("covered") : failed("textChanged");
}

async function judge(client: Client, trust: Trust, listed: TrailEvent, record: Salted): Promise<Verdict> {
  const event = record.trail_event;
  const place = ["event_id", "trail_id", "seq", "index"] as const;
  if (place.some((field) => event[field] !== listed[field])) return { state: "failed", reason: "otherEvent" };
  const { index = -1 } = event;
  const standing = await trust.covering(index);
  if (standing.state !== "trusted") return { state: "unchecked", reason: standing.reason };
  const { log } = standing;
  const leaf = await eventHash(event).catch(() => "");
  const inRange = index >= 0 && index < log.size;
  const { hashes } = inRange ? await client.trail.inclusion({ index, size: log.size }) : { hashes: [] };
  const evidence = { log, leaf, hashes };
  const included = await verifyInclusion({ leaf, index, tree: log, hashes });
  return included ? judgeText(record, evidence) : { state: "failed", reason: "notInLog", evidence };
}

/** Fetches what was said in a listed event, and checks both against the signed checkpoint. */
export async function fetchChecked(client: Client, trust: Trust, listed: TrailEvent): Promise<Checked> {
  const record = await client.trail.event(listed.event_id, { salt: true });
  const unproved: Verdict = { state: "unchecked", reason: "noProof" };
  return { record, verdict: await judge(client, trust, listed, record).catch(() => unproved) };
}
