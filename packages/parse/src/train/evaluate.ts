import type { Domain } from "../domain/domain.js";
import { UNKNOWN } from "../intents/classifier.js";
import { checkExamples, type Example, intentOf } from "./example.js";

/** Fractions from 0 to 1. One is null when the examples have nothing to measure it on. */
export interface Evaluation {
  rows: number;
  /** Over the rows inside the domain. */
  accuracy: number | null;
  /** A slot counts when its name and both its ends are right. The tagger is given the predicted intent. */
  slot_f1: number | null;
  out_of_scope_recall: number | null;
  /** The mean gap between confidence and being right, over ten bands of confidence. */
  calibration_error: number | null;
  /** Commonest first. */
  confusions: { expected: string; got: string; count: number }[];
}

const BANDS = 10;

const share = (part: number, whole: number): number | null => (whole > 0 ? part / whole : null);

/**
 * Measures a domain on examples that it was not trained on.
 * @example evaluate(loadDomain(file), heldOut).accuracy // 0.92
 */
export function evaluate(domain: Pick<Domain, "understand">, examples: readonly Example[]): Evaluation {
  checkExamples(examples);
  const inside = { right: 0, all: 0 };
  const outside = { right: 0, all: 0 };
  const tagged = { right: 0, all: 0 };
  const gaps = new Float64Array(BANDS);
  const confusions = new Map<string, Evaluation["confusions"][number]>();
  for (const example of examples) {
    const { intent, slots } = domain.understand(example.text);
    const [expected, got] = [intentOf(example), intent.kind];
    const right = Number(expected === got);
    const tally = expected === UNKNOWN ? outside : inside;
    tally.all++;
    tally.right += right;
    (gaps[Math.min(BANDS - 1, Math.floor(intent.confidence * BANDS))] as number) += intent.confidence - right;
    if (!right) {
      const key = JSON.stringify([expected, got]);
      confusions.set(key, { expected, got, count: (confusions.get(key)?.count ?? 0) + 1 });
    }
    if (!example.slots) continue;
    const wanted = new Set(example.slots.map(({ name, start, end }) => `${start} ${end} ${name}`));
    tagged.all += wanted.size + slots.length;
    tagged.right += 2 * slots.filter(({ name, start, end }) => wanted.has(`${start} ${end} ${name}`)).length;
  }
  const gap = gaps.reduce((sum, band) => sum + Math.abs(band), 0);
  return {
    rows: examples.length,
    accuracy: share(inside.right, inside.all),
    slot_f1: share(tagged.right, tagged.all),
    out_of_scope_recall: share(outside.right, outside.all),
    calibration_error: share(gap, examples.length),
    confusions: [...confusions.values()].sort((a, b) => b.count - a.count),
  };
}
