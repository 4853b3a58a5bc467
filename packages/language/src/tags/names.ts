import { buildNameIndex, fold, type Named } from "./name-index.js";

const MAX_READ = 2000;
const LONGEST_NAME = 10;
/** A word, or one character of a script in which names are not set off by spaces. */
const UNIT =
  /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}ー]|(?:(?![\p{sc=Han}\p{sc=Katakana}\p{sc=Hangul}])[\p{L}\p{M}])+/gu;
const TRADITIONAL =
  /繁[体體中]|正體|번체|traditional (?:chinese|mandarin|characters)|chinese\W{1,3}traditional|chin\w+ tradi[ct]ion/;
const SIMPLIFIED =
  /[简簡][体體中]|간체|simplified (?:chinese|mandarin|characters)|chinese\W{1,3}simplified|chin\w+ simplifi/;
const BEFORE_TARGET = /(?:(?:^| )(?:to|into|in|al|en|em|auf|ins|para|para o|vers|на) |[成为為到至用] ?)$/;
const AFTER_TARGET = /^(?:[にでへ]|으?로)/;
const BEFORE_SOURCE = /(?:(?:^| )(?:from|del|du|do|aus dem|vom|с) |[从從由] ?)$/;

let index: Map<string, Named> | undefined;

interface Mention extends Named {
  rank: number;
}

function mentions(text: string, names: Map<string, Named>): Mention[] {
  const units = [...text.matchAll(UNIT)].map((unit) => ({ start: unit.index, end: unit.index + unit[0].length }));
  const found: Mention[] = [];
  let taken = 0;
  units.forEach(({ start }, first) => {
    if (start < taken) return;
    const last = units.slice(first, first + LONGEST_NAME).findLast(({ end }) => names.has(text.slice(start, end)));
    const named = last && names.get(text.slice(start, last.end));
    if (!named) return;
    taken = last.end;
    const [before, after] = [text.slice(Math.max(0, start - 10), start), text.slice(taken, taken + 12)];
    if (text.startsWith("polish", start) && /^ (?:this|that|it|up|my|our|the)\b/.test(after)) return;
    const target = BEFORE_TARGET.test(before) || AFTER_TARGET.test(after);
    const role = target ? 2 : BEFORE_SOURCE.test(before) ? -2 : 0;
    found.push({ ...named, rank: role + (named.place ? 0 : 3) });
  });
  return found;
}

/**
 * The language that a phrase names, directly or through a country or a people. Of several, it is the one that the
 * phrase points to ("from English into French"), else the last. Reads the first 2,000 characters.
 * @example ["Chinese colleague", "日本客户", "繁体中文", "alemán"].map(languageFromName) // "zh-CN", "ja", "zh-TW", "de"
 */
export function languageFromName(text: string): string | undefined {
  index ??= buildNameIndex();
  const folded = fold(text.slice(0, MAX_READ));
  const found = mentions(folded, index);
  const tag = found.toSorted((a, b) => a.rank - b.rank).at(-1)?.tag;
  if (tag && !tag.startsWith("zh")) return tag;
  const [traditional, simplified] = [folded.search(TRADITIONAL), folded.search(SIMPLIFIED)];
  if (traditional !== simplified) return traditional > simplified ? "zh-TW" : "zh-CN";
  return tag && (found.find((mention) => /^zh-(?:TW|HK)/.test(mention.tag))?.tag ?? tag);
}
