/** Words that say nothing of what a text is about, in the languages most often routed. */
const FILLER = new Set(
  `a about after all also am an and any are as at be been but by can could d did do does for from get give had has have he
  hello help her hey hi his how i if in into is it its just know like ll m me more my need no not now of on or our out
  please pls re s she should so some t tell than thank thanks that the their them then there these they this those to up
  us ve very want was we were what when where which who why will with would you your
  al como con de del el en es esta este esto favor la las lo los mi para por puedes que quiero se su un una y
  au ce cette dans des du est et il je le les ma mon ne pas peux plait pour qui sur tu une veux vous
  auf bitte das dem den der die ein eine fur ich ist kannst mein meine mir mit nicht sie und von zu
  da e em eu isso meu minha nao o os um uma che di per и в на не что это я с по мне пожалуйста`.split(/\s+/),
);
const UNSPACED_FILLER =
  /一下|一个|一個|可以|能不能|什么|什麼|怎么样|怎麼樣|怎么|怎麼|如何|需要|麻烦|麻煩|(?<![申邀])[请請][问問]?|[这這那][个個段篇些份]?|[我你您他她它们們的了吗嗎呢吧啊把给給帮幫是在和也都就很想]|\p{sc=Hiragana}/gu;

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`;
const RUN = new RegExp(String.raw`([${UNSPACED}]+)|[[\p{L}\p{M}\p{N}]--[${UNSPACED}]]+`, "gv");
const STEM_LENGTH = 6;
const LONE_CHARACTER = 0.5;

/** What a text is about: its terms, each with a weight. */
export type Terms = Map<string, number>;

/** Crude, but the same for every language with endings: "summarise" and "summary" meet, and "refunds" and "refund". */
export function stem(word: string): string {
  return word.replace(/(?<=.{3})(?:ing|ed|ies|es|(?<!s)s|e|y)$/, "").slice(0, STEM_LENGTH);
}

function addUnspaced(terms: Terms, run: string): void {
  for (const phrase of run.split(UNSPACED_FILLER)) {
    const characters = [...phrase];
    characters.forEach((character, index) => {
      if (/\p{sc=Han}/u.test(character)) terms.set(character, LONE_CHARACTER);
      if (index > 0) terms.set(characters[index - 1] + character, 1);
    });
  }
}

/** Stems of content words; where words are not spaced, pairs of characters, which need no dictionary. */
export function termsOf(text: string): Terms {
  const folded = text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .toLowerCase();
  const terms: Terms = new Map();
  for (const [word, unspaced] of folded.matchAll(RUN)) {
    if (unspaced) addUnspaced(terms, unspaced);
    else if (!FILLER.has(word)) terms.set(stem(word), 1);
  }
  return terms;
}

/** The terms scaled to length 1. */
export function unit(terms: Terms): Terms {
  const length = Math.sqrt([...terms.values()].reduce((sum, weight) => sum + weight ** 2, 0));
  return new Map([...terms].map(([term, weight]) => [term, weight / length]));
}

/** For terms of length 1, their cosine: 0 with nothing in common, 1 when they are the same. */
export function overlap(a: Terms, b: Terms): number {
  if (a.size > b.size) return overlap(b, a);
  let sum = 0;
  for (const [term, weight] of a) sum += weight * (b.get(term) ?? 0);
  return sum;
}
