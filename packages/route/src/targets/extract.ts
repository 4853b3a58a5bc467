import { splitSentences } from "@earthcloud/language";
import { overlap, type Terms, termsOf, unit } from "../text/terms.js";

/** Only so many of the best sentences compete, which keeps the time linear in the text. */
const SHORTLIST = 300;
const REPETITION = 0.85;
/** A Han or kana character counts as a word, as it does in "100字". */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|\p{sc=Thai}{1,5}|[\p{L}\p{N}][^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]*/gu;
const COURTESY =
  /^(?:hi|hello|hey|dear|thanks|thank you|best|regards|kind regards|cheers|sincerely|i hope|hope (?:you|this|all))\b|^(?:大家好|你好|您好|各位|谢谢|謝謝|此致)/i;

export interface Sentence {
  text: string;
  position: number;
  words: number;
  terms: Terms;
  /** How well it stands for the whole text. */
  worth: number;
}

/** The first words of a sentence that is too long, with an ellipsis. */
export function clip(text: string, words: number): string {
  const last = [...text.matchAll(WORD)][words - 1];
  return last ? `${text.slice(0, last.index + last[0].length).replace(/[,;:，、]$/, "")}…` : text;
}

/** Openings state the subject, figures carry facts; fragments, greetings, questions and code seldom do either. */
function standing({ text, words }: Sentence, rank: number): number {
  const minor = COURTESY.test(text) || /^(?:```|~~~)/.test(text) ? 0.1 : /[?？:：]$/.test(text) ? 0.6 : 1;
  return minor * Math.min(1, words / 7) * (1 + 0.6 / (1 + rank)) * (/\d/.test(text) ? 1.15 : 1);
}

/** The sentences of a text, each valued by how much of what the others are about it holds. */
export function readSentences(text: string, lang: string): Sentence[] {
  const sentences = splitSentences(text, lang).map(({ start, end }, position): Sentence => {
    const line = text.slice(start, end).replace(/^(?:[-*+•>]|#{1,6}|\d{1,3}[.)])\s+/, "");
    const plain = line.startsWith("```") ? line : line.replace(/\s+/g, " ");
    return { text: plain, position, words: plain.match(WORD)?.length ?? 0, terms: unit(termsOf(plain)), worth: 0 };
  });
  const counts = new Map<string, number>();
  for (const { terms } of sentences) for (const term of terms.keys()) counts.set(term, (counts.get(term) ?? 0) + 1);
  // Peaks for terms that recur without being everywhere, which stands in for a stop list in any language.
  const salience = (count: number): number => Math.log(0.3 + count) * Math.log(1 + sentences.length / count);
  const subject = unit(new Map([...counts].map(([term, count]) => [term, salience(count)])));
  let rank = 0;
  for (const sentence of sentences) {
    sentence.worth = (overlap(sentence.terms, subject) + 0.01) * standing(sentence, rank);
    if (sentence.words >= 5 && !COURTESY.test(sentence.text)) rank++;
  }
  return sentences;
}

/** The best sentences that fit and do not repeat each other, in the text's order. Empty if not even one fits. */
export function choose(sentences: Sentence[], limit: { sentences: number; words: number }): Sentence[] {
  let open = sentences
    .toSorted((a, b) => b.worth - a.worth)
    .slice(0, SHORTLIST)
    .map((sentence) => ({ sentence, repeats: 0 }));
  const floor = (open[0]?.sentence.worth ?? 0) / 8;
  const value = ({ sentence, repeats }: (typeof open)[number]): number => sentence.worth * (1 - repeats);
  const chosen: Sentence[] = [];
  let room = limit.words;
  while (chosen.length < limit.sentences) {
    open = open.filter(
      ({ sentence, repeats }) => sentence.words <= room && sentence.worth >= floor && repeats < REPETITION,
    );
    if (open.length === 0) break;
    const { sentence: best } = open.reduce((a, b) => (value(b) > value(a) ? b : a));
    chosen.push(best);
    room -= best.words;
    for (const each of open) {
      each.repeats =
        each.sentence.text === best.text ? 1 : Math.max(each.repeats, overlap(each.sentence.terms, best.terms));
    }
  }
  return chosen.sort((a, b) => a.position - b.position);
}
