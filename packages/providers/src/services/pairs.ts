import { normalizeTag, primaryLanguage, scriptOfTag } from "@earthcloud/language";
import type { Translated, TranslationJob, Translator } from "@earthcloud/realize";
import type { Operation } from "effection";

/** A pair in a service's own codes. */
export type Pair = [from: string, to: string];

const FRESH_MS = 600_000;
/** LibreTranslate's older codes. */
const OWN_CODES: Record<string, string> = { zt: "zh-Hant", pb: "pt-BR" };

/** 2 for the very tag, 1 for its language in the same script, else 0. */
function closeness(code: string, tag: string): number {
  const offered = normalizeTag(OWN_CODES[code] ?? code);
  if (!offered || primaryLanguage(offered) !== primaryLanguage(tag) || scriptOfTag(offered) !== scriptOfTag(tag))
    return 0;
  return offered === tag ? 2 : 1;
}

/** A translator for a service that lists its pairs. Until it has been asked for them, it may have any. */
export function withListedPairs(
  name: string,
  list: () => Operation<Pair[]>,
  translate: (texts: string[], pair: Pair) => Operation<(Translated | undefined)[]>,
): Translator {
  let known: { pairs: Pair[]; until: number } | undefined;
  const listed = (): Pair[] | undefined => (known && Date.now() < known.until ? known.pairs : undefined);
  const find = (pairs: Pair[], from: string, to: string): Pair | undefined => {
    const fit = ([source, target]: Pair): number => closeness(source, from) && closeness(target, to);
    return pairs.filter(fit).sort((a, b) => fit(b) - fit(a))[0];
  };
  return {
    name,
    // Neither service has a way to protect a span that survives in practice.
    marks: "numbers",
    serves: (from, to) => !listed() || find(listed() ?? [], from, to) !== undefined,
    *translate({ texts, from, to }: TranslationJob) {
      if (!known || !listed()) known = { pairs: yield* list(), until: Date.now() + FRESH_MS };
      const pair = find(known.pairs, from, to);
      return pair ? yield* translate(texts, pair) : [];
    },
  };
}
