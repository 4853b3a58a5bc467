const words = (list: string): Set<string> => new Set(list.split(" "));

/** Always followed by more of the sentence. */
const LEADING = words(
  "mr mrs ms mx dr prof rev hon capt lt sgt messrs mme mlle sra srta dra dott v vs cf viz approx attn e.g i.e p.s z.b d.h u.a bzw mio mrd tsd ggf vgl evtl inkl zzgl sog p.ej ej т.е т.к ул",
);

/** Followed by more of the sentence only in one language; elsewhere they are words, or may end one. */
const LEADING_IN: Record<string, Set<string>> = {
  de: words("hr fr ca nr z b bspw gem lt"),
  es: words("sr ud uds av avda lic ing"),
  pt: words("sr av exmo exma"),
  fr: words("m mm env av"),
  it: words("sig avv ing es"),
  nl: words("dhr mevr bijv"),
  pl: words("np ul tzn tzw"),
  ru: words("им см проф тов напр"),
};

/** May end a sentence, so the word after them decides. */
const AMBIGUOUS = words(
  "etc inc ltd co corp jr sr st mt ft dept univ est fig vol pp ch sec ave blvd rd gen gov sen col al ext tel ref usw jan feb apr jun jul aug sep sept oct nov dec tue thu fri",
);

/** Abbreviations only before a number, as in "No. 5". */
const BEFORE_NUMBER = words("no nos nr n p art op ca mar min max abs núm pág стр");

const OPENERS = words(
  "i we you he she it they the this that these those there a an my our your his her their please can could would will do does did is are was what when where why how who but and so then if let thanks thank see however also don",
);

/** Languages that write an ordinal as a number and a full stop, and capitalise nouns or names after it. */
const DOTTED_ORDINALS = words("de da nb fi cs sk sl hu tr pl is lv");
const GERMAN_MONTH = /^(?:januar|februar|märz|mai|juni|juli|oktober|dezember)$/;

/** Whether a full stop between two words belongs to the first of them, and so ends no sentence. */
export function isAbbreviation(before: string, after: string, language: string | undefined): boolean {
  const [word, next] = [before.toLowerCase(), after.toLowerCase()];
  if ((LEADING.has(word) && before !== "V") || (language && LEADING_IN[language]?.has(word))) return true;
  if (BEFORE_NUMBER.has(word) && /^\d/.test(next)) return true;
  if (/^\d\d?$/.test(word)) return GERMAN_MONTH.test(next) || DOTTED_ORDINALS.has(language ?? "");
  const initial = /^\p{Lu}$/u.test(before) && before !== "I";
  const dotted = /^(?:\p{L}{1,2}\.)+\p{L}$/u.test(word);
  if (!(initial || dotted || AMBIGUOUS.has(word)))
    return /^\p{Ll}$/u.test(before) && /^\p{L}$/u.test(after) && !OPENERS.has(next);
  if (!/^\p{Lu}/u.test(after)) return true;
  if (word === "etc" || word === "usw") return false;
  return !OPENERS.has(next) || (initial && after === "A");
}
