import { EarthCloudError } from "@earthcloud/glyphir";
import { splitRequest } from "@earthcloud/language";
import { encodeModel } from "../domain/file.js";
import { listedMarking } from "../domain/lexicon/lexicon.js";
import { UNKNOWN } from "../intents/classifier.js";
import { markPasted } from "../tokens/pasted.js";
import { tokenize } from "../tokens/tokenize.js";
import { MAX_LABELS } from "../weights/table.js";
import { buildLexicon } from "./build-lexicon.js";
import type { Lists } from "./check-lists.js";
import { checkExamples, type Example, intentOf } from "./example.js";
import { type IntentRow, trainClassifier } from "./train-classifier.js";
import { type SlotRow, trainTagger } from "./train-tagger.js";

export interface TrainOptions extends Lists {
  name: string;
  /** The subject area of each intent. Intents of one area share their slots, and report it as `intent.domain`. */
  areas?: Readonly<Record<string, string>>;
  /** Intents such as greetings and thanks, which give way to any other in the same turn. */
  courtesies?: readonly string[];
  /** Han or kana characters to read as others, such as Traditional Chinese as Simplified. */
  variants?: Readonly<Record<string, string>>;
  /** About what share of right answers to give up so that text outside the domain is `unknown`. Default 0.005. */
  rejection?: number;
  /** How many weights to keep at most; each takes about four bytes. Default 1,000,000 of each kind. */
  maxWeights?: { intents?: number; slots?: number };
  /** Called now and then with the share done of each stage. */
  onProgress?(stage: "intents" | "slots", done: number): void;
}

const MAX_WEIGHTS = 1_000_000;

function need(condition: boolean, message: string): void {
  if (!condition) throw new EarthCloudError("invalid_request", message);
}

function checkSize(examples: readonly Example[]): void {
  const labels = new Set(examples.map(intentOf));
  need(labels.size >= 2, `'examples' must have at least two intents, of which "unknown" may be one.`);
  need(labels.add(UNKNOWN).size <= MAX_LABELS, `'examples' has more than ${MAX_LABELS - 1} intents.`);
  const slots = new Set(examples.flatMap((example) => example.slots?.map(({ name }) => name) ?? []));
  need(slots.size < MAX_LABELS / 2, `'examples' has more than ${MAX_LABELS / 2 - 1} slot names.`);
}

/**
 * Trains an intent classifier and a slot tagger, in any language, and gives the bytes of one file that holds both.
 * The same examples in the same order give the same bytes. It blocks until done.
 * @example writeFileSync("cafe.ecm", trainDomain(examples, { name: "cafe" }));
 */
export function trainDomain(examples: readonly Example[], options: TrainOptions): Uint8Array {
  const { name, rejection = 0.005, maxWeights: { intents = MAX_WEIGHTS, slots = MAX_WEIGHTS } = {} } = options;
  need(typeof name === "string" && name !== "", "'name' must not be empty.");
  need(rejection >= 0 && rejection < 1, "'rejection' must be at least 0 and under 1.");
  need(
    [intents, slots].every((most) => Number.isInteger(most) && most > 0),
    "'maxWeights' must be whole and above 0.",
  );
  checkExamples(examples);
  checkSize(examples);

  const areas = new Map(Object.entries(options.areas ?? {}));
  const variants = new Map(Object.entries(options.variants ?? {}));
  const lexicon = buildLexicon(options, examples, variants);
  const markListed = lexicon && listedMarking(lexicon);
  const intentRows: IntentRow[] = [];
  const slotRows: SlotRow[] = [];
  for (const example of examples) {
    const intent = intentOf(example);
    const tokens = tokenize(example.text, variants);
    markListed?.(tokens, example.text, 0, example.text.length);
    const own = markPasted(tokens, splitRequest(example.text));
    const family = example.family ?? own.map(({ shape }) => shape).join();
    if (own.length > 0) intentRows.push({ tokens: own, intent, family, weight: example.weight ?? 1 });
    if (example.slots) slotRows.push({ tokens, intent, area: areas.get(intent) ?? intent, slots: example.slots });
  }
  need(intentRows.length > 0, "'examples' has no text with a word in it.");

  const onProgress = (done: number): void => options.onProgress?.("intents", done);
  return encodeModel({
    name,
    classifier: trainClassifier(intentRows, { rejection, mostWeights: intents, onProgress }),
    tagger: trainTagger(slotRows, slots, (done) => options.onProgress?.("slots", done)),
    areas: [...areas],
    courtesies: [...(options.courtesies ?? [])],
    variants: [...variants],
    lexicon,
  });
}
