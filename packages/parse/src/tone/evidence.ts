import type { Segment } from "@earthcloud/glyphir";
import { UNKNOWN } from "../intents/classifier.js";
import { type Judge, modelsOf } from "./models.js";
import { type Cue, cuesOf, plainWords } from "./wording/cues.js";

/** All that is known of a turn's manner, from which each value is decided. */
export interface Evidence {
  language: string;
  intent: string;
  segments: readonly Segment[];
  /** It asks a job of an assistant, and is not talk or the report of a fault. */
  task: boolean;
  judge: Judge;
  has(cue: Cue): boolean;
  /** Words and emoji of good feeling less those of bad. "Not happy" is bad, and "not awful" is nothing. */
  feeling: number;
  /** Emoji, smileys or doubled marks. */
  playful: boolean;
}

/** Intents that say something is wrong. */
export const FAULTS: ReadonlySet<string> = new Set(["report_problem", "billing_issue"]);
const TALK = new Set([
  UNKNOWN,
  "general_quirky",
  "general_greet",
  "thank",
  "goodbye",
  "affirm",
  "deny",
  "music_likeness",
  "music_dislikeness",
  ...FAULTS,
]);

/** A long turn is judged on this many characters from each end, where people greet, ask and thank. */
const EDGE = 500;

const GLAD = /[😀-😆😊😍😘🙂🥰🤩🥳👍👏🎉❤💕💖]/u;
const UPSET = /[😞-😢😤😩😫😭🙁☹🤬🤮👎💔]/u;
const PLAYFUL = /[!?！？]{2}|[:;]-?[()D](?![a-z])|\ud83d[\ude00-\ude44]|\ud83e[\udd10-\udd2f]/;
const PICTURES = /[\u2639\u2764\ud83c-\ud83e]/;

/** Under this, a sentence's intent may well be a chance match in idle talk. */
const SURE = 0.7;

const NO_MODEL: Judge = () => undefined;
const asks = ({ type, intent }: Segment): boolean =>
  (type === "request" || type === "question") && (intent?.confidence ?? 1) >= SURE;

export function gatherEvidence(
  whole: string,
  language: string,
  segments: readonly Segment[],
  intent: string,
): Evidence {
  const text = whole.length > 2 * EDGE ? `${whole.slice(0, EDGE)} ${whole.slice(-EDGE)}` : whole;
  const cues = cuesOf(language);
  const plain = cues ? plainWords(text, language) : "";
  const [good = 0, notGood = 0] = cues?.count("good", plain) ?? [];
  const [bad = 0] = cues?.count("bad", plain) ?? [];
  const pictured = PICTURES.test(text) ? Number(GLAD.test(text)) - Number(UPSET.test(text)) : 0;
  const found = new Map<Cue, boolean>();
  return {
    language,
    intent,
    segments,
    task: !TALK.has(intent) && segments.some(asks),
    judge: modelsOf(language)?.read(text) ?? NO_MODEL,
    has(cue: Cue): boolean {
      const has = found.get(cue) ?? cues?.has(cue, plain) ?? false;
      found.set(cue, has);
      return has;
    },
    feeling: good - notGood - bad + pictured,
    playful: PLAYFUL.test(text),
  };
}
