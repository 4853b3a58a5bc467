import { EarthCloudError, limits } from "@earthcloud/glyphir";
import { UNKNOWN } from "../intents/classifier.js";
import type { SlotSpan } from "../slots/tagger.js";

/** One labelled utterance. */
export interface Example {
  text: string;
  /** "unknown" or "oos" marks text outside the domain. */
  intent: string;
  /** `[]` says that the text has no slots. Leave it out if nobody has looked, and the tagger skips the example. */
  slots?: readonly SlotSpan[];
  /** How much the example counts towards its intent. Default 1. */
  weight?: number;
  /** Shared by variants of one utterance, so that confidence is never calibrated on a near copy of a training row. */
  family?: string;
}

export function intentOf({ intent }: Example): string {
  return intent === "oos" ? UNKNOWN : intent;
}

function isText(value: unknown, longest: number): boolean {
  return typeof value === "string" && value.length <= longest && /\S/.test(value);
}

/** The first field of an example that is at fault, and why. */
export function faultOf({ text, intent, slots = [], weight = 1 }: Example): [field: string, why: string] | undefined {
  const name = `must be a name of 1 to ${limits.name} characters`;
  if (!isText(text, limits.text)) return ["text", `must be a text of 1 to ${limits.text} characters`];
  if (!isText(intent, limits.name)) return ["intent", name];
  if (!(Number.isFinite(weight) && weight > 0)) return ["weight", "must be a number above 0"];
  if (!Array.isArray(slots)) return ["slots", "must be a list"];
  let free = 0;
  for (const [at, slot] of [...slots.entries()].sort(([, a], [, b]) => a?.start - b?.start)) {
    if (!isText(slot?.name, limits.name)) return [`slots[${at}].name`, name];
    const { start, end } = slot;
    if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start < end && end <= text.length)) {
      return [`slots[${at}]`, "must have a start and a later end inside the text"];
    }
    if (start < free) return [`slots[${at}]`, "overlaps another slot"];
    free = end;
  }
  return undefined;
}

/** Throws `invalid_request` naming the first field at fault. */
export function checkExamples(examples: readonly Example[]): void {
  for (const [at, example] of examples.entries()) {
    const [field, why] = faultOf(example ?? {}) ?? [];
    if (field) throw new EarthCloudError("invalid_request", `'examples[${at}].${field}' ${why}.`);
  }
}
