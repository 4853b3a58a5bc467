import { EarthCloudError } from "@earthcloud/glyphir";
import { accessRules } from "../http/access.js";
import { blockRules } from "../http/blocks.js";
import { envelopeRules } from "../http/envelope.js";
import { eventRules } from "../http/events.js";
import { onwardRules } from "../http/onward.js";
import { recordingRules } from "../http/recording.js";
import { streamRules } from "../http/stream.js";
import { shown } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { appendRules } from "../trail/appends.js";
import { erasureRules } from "../trail/erasure.js";
import { exportRules } from "../trail/exports.js";
import { payloadRules } from "../trail/payloads.js";
import { proofRules } from "../trail/proofs.js";

const http = [accessRules, envelopeRules, blockRules, recordingRules, onwardRules, eventRules, streamRules].flat();
const trail = [appendRules, payloadRules, proofRules, erasureRules, exportRules].flat();

/** The rules that `only` names by id, or by specification (`HTTP`, `TRAIL`), in the specifications' order. */
export function rulesOf(only: readonly string[] = ["HTTP", "TRAIL"]): Rule[] {
  const named = ({ id }: Rule, name: string): boolean => `${id}-`.startsWith(`${name.toUpperCase()}-`);
  const all = [...http, ...trail];
  const unknown = only.find((name) => !all.some((rule) => named(rule, name)));
  if (unknown !== undefined) {
    const known = `HTTP-1 to HTTP-${http.length} and TRAIL-1 to TRAIL-${trail.length}`;
    throw new EarthCloudError("invalid_request", `There is no rule ${shown(unknown)}. The rules are ${known}.`);
  }
  return all.filter((rule) => only.some((name) => named(rule, name)));
}
