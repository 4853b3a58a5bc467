import type { SlotSpan } from "../../slots/tagger.js";
import type { Token } from "../../tokens/tokenize.js";
import type { Lexicon } from "./lexicon.js";
import { findPhrase, phraseKey } from "./phrases.js";

/** Every listed value as a slot, and the tagged slots that overlap none. The tagger chooses among a value's names. */
function merge({ roles }: Lexicon, tokens: readonly Token[], tagged: readonly SlotSpan[]): SlotSpan[] {
  const replaced = new Set<SlotSpan>();
  let next = 0;
  const listed = [...new Set(tokens.flatMap((token) => token.listed ?? []))].map(({ names, start, end }) => {
    while ((tagged[next]?.end ?? Infinity) <= start) next++;
    let name = names[0] as string;
    for (let at = next; (tagged[at]?.start ?? end) < end; at++) {
      const rival = tagged[at] as SlotSpan;
      replaced.add(rival);
      const plays = roles.some(([table, slot]) => slot === rival.name && names.includes(table));
      if (plays || names.includes(rival.name)) name = rival.name;
    }
    return { name, start, end };
  });
  return [...listed, ...tagged.filter((span) => !replaced.has(span))].sort((a, b) => a.start - b.start);
}

/** The slots of marked tokens, from the tagger and the lexicon together, resolved through the synonyms. */
export function withListedSlots(lexicon: Lexicon, tokens: readonly Token[], tagged: readonly SlotSpan[]): SlotSpan[] {
  let at = 0;
  return merge(lexicon, tokens, tagged).map((span) => {
    const spellings: string[] = [];
    for (let token = tokens[at]; token && token.start < span.end; token = tokens[++at]) {
      if (token.start >= span.start) spellings.push(token.spelling ?? token.word);
    }
    const resolved = findPhrase(lexicon.synonyms, phraseKey(spellings));
    return resolved === undefined ? span : { ...span, resolved };
  });
}
