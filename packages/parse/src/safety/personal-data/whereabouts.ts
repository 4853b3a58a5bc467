import type { Detector } from "./detector.js";

const WORD = "[A-Za-zÀ-ÿ'’.-]{1,24}";
const NOT_A_NAME =
  "(?!(?:the|a|an|to|on|in|of|for|at|by|and|or|my|is|am|pm|min\\w{0,4}|hours?|miles?|km|days?|[gt]b|blocks?|people|way|lane|stars?)\\b)";
const STREET = "street|st|avenue|ave|road|rd|boulevard|blvd|lane|ln|terrace|crescent|parkway|pkwy|highway";
/** These are ordinary words too, so they count only after a name with a capital. */
const OTHER_STREET = "Drive|Dr|Court|Ct|Place|Pl|Way|Close|Square|Circle|Gardens|Row|Grove|Mews|Trail";
const FLAT = String.raw`(?:,? (?:[Aa]pt|[Aa]partment|[Ff]lat|[Ss]uite|[Uu]nit)\.? ?#?\w{1,5})?`;
const HAN = "[\\u4e00-\\u9fff]";

function address(needs: RegExp, source: string, flags = "gi"): Detector {
  return { kind: "address", needs, find: new RegExp(source, flags) };
}

/** A street with a house number, as each country writes it. A town alone is no address. */
export const ADDRESSES: Detector[] = [
  address(
    /\d[a-z]? [\w .'-]{1,60} (?:st|ave|r|b|l|ter|cre|p|hi)/i,
    String.raw`\b\d{1,5}[a-z]? (?:${NOT_A_NAME}(?:${WORD}|\d{1,3}(?:st|nd|rd|th)) ){1,3}(?:${STREET})\b${FLAT}|\bp\.?o\.? box \d{1,6}`,
  ),
  address(
    /\d[A-Za-z]? [A-Z]/,
    String.raw`\b\d{1,5}[A-Za-z]? (?:[A-Z][a-z'.]{1,20} ){1,3}(?!Hard )(?<!Hard |Google |Supreme |High )(?:${OTHER_STREET})\b${FLAT}`,
    "g",
  ),
  address(
    /rue|av|boulevard|bd|chemin|impasse|all[ée]e|quai|place/i,
    String.raw`\b\d{1,4}(?: ?(?:bis|ter))?,? (?:rue|avenue|av\.|boulevard|bd|chemin|impasse|all[ée]e|quai|place(?= d[eu]s? [A-ZÀ-Ýl]))(?: ${WORD}){1,4}(?:,? \d{5})?`,
  ),
  address(
    /calle|av|pla[zc]a|paseo|carre|rua|travessa|pra[cç]a|alameda|c\//i,
    String.raw`\b(?:calle|c/|avenida|avda\.?|av\.|plaza|paseo|carrera|rua|travessa|praça|alameda)(?: (?!a |às |las \d|por |en |em )${WORD}){1,5},? (?:n[º°o.]{1,2} ?|número |#)?\d{1,5}\b(?! ?(?:min|hora|km))`,
  ),
  address(
    /stra|str\.|weg|platz|allee|gasse|ring|damm|ufer/i,
    String.raw`(?<![A-Za-zÀ-ÿ])(?:[A-ZÄÖÜ][A-Za-zäöüß-]{2,30}(?:weg|platz|allee|gasse|damm|ufer|er (?:Weg|Platz|Allee|Ring))|[A-Za-zÄÖÜäöüß-]{3,30}(?:stra(?:ß|ss)e|str\.|er Str(?:aße|asse|\.)|-Str(?:aße|asse|\.))) ?\d{1,4}[a-z]?\b(?:,? \d{5})?`,
    "g",
  ),
  address(
    /[а-я]/,
    String.raw`(?<![а-я])(?:ул\.|улиц[аеу]|проспект[еа]?|пр-т|переул(?:ок|ке)|бульваре?|шоссе|набережн(?:ая|ой)) ?(?:[а-яё.-]{2,24},? ){0,3}(?:д\. ?|дом )?\d{1,4}[а-я]?(?:,? кв\.? ?\d{1,4})?`,
  ),
  address(
    /[号號栋棟]/,
    String.raw`${HAN}{2,16}(?:路|街|大道|巷|弄|胡同)(?:[一二三四五\d]段)? ?(?:\d{1,4}[巷弄]){0,2}\d{1,5} ?[号號](?![线線]|出口)(?:\d{1,4}[楼樓室栋棟]){0,3}|${HAN}{2,12}(?:小区|花园|公寓)\d{1,3}(?:[栋棟]|号楼)(?:\d{1,2}单元)?(?:\d{1,4}室?)?`,
  ),
  address(
    /[区市町村〒]/,
    String.raw`〒 ?\d{3}-?\d{4}|${HAN}{1,10}[区市町村][\u4e00-\u9fffヶノの]{1,10}(?:\d{1,2}丁目 ?\d{1,3}(?:[-−番]\d{0,3}){0,2}|\d{1,2}[-−]\d{1,3}[-−]\d{1,3}|\d{1,4}番地)`,
  ),
  address(
    /[로길동] ?\d/,
    String.raw`(?:[가-힣]{1,8}[시도구군] ){1,3}[가-힣\d]{1,12}(?:로|길|동) ?\d{1,4}(?:번?길 ?\d{1,4})?(?:-\d{1,4})?(?![\d시분명개월일])|\d{1,4}동 ?\d{1,4}호`,
  ),
];

const MONTH =
  "(?:jan|ene|f[eé][bv]|m[aä][ryi]|a[pbv]r|ju[nli]|a[uo][gû]|ago|se[pt]|o[ckup]t|nov|d[eéi][cz]|янв|фев|мар|апр|ма[яй]|июн|июл|авг|сен|окт|ноя|дек)[a-zà-ÿа-я]{0,7}\\.?";
const YEAR = "(?:19|20)\\d\\d";
const DAY = String.raw`\d\d?(?:st|nd|rd|th|er|\.|º)?`;
const DATE = [
  String.raw`\d\d?[./-]\d\d?[./-](?:${YEAR}|\d\d)(?!\d)`,
  String.raw`${YEAR}[./-]\d\d?[./-]\d\d?|${YEAR}[01]\d[0-3]\d`,
  `${DAY} (?:of |de )?${MONTH},? (?:de )?${YEAR}`,
  `${MONTH} (?:the )?${DAY},? ${YEAR}`,
  String.raw`(?:${YEAR}|(?:昭和|平成|令和|民[国國]) ?\d{1,3}) ?[年년] ?\d\d? ?[月월] ?\d\d? ?[日号號일]?`,
].join("|");
const BORN = String.raw`date of birth|birth ?date|\bd\.?o\.?b\b|birthday|\b(?:i|he|she|son|daughter|wife|husband|mother|father|baby|child) was born|(?:^|[,(] ?)born|nacimiento|nací|nacid[oa] el|naissance|\bnée? le|geburts(?:datum|tag)|\bgeb\.|geboren|nascimento|nasci\b|nascid[oa] em|рождения|родил(?:ся|ась)|出生|生日|生[于於]|生年月日|誕生日|생년월일|생일`;

/** A whole date, with its year, that is said to be of a birth. */
export const BIRTH_DATES: Detector[] = [
  {
    kind: "date_of_birth",
    needs: /birth|born|d\.?o\.?b|na[cs]|nais|née? le|geb|ро[жд]|生|생/i,
    find: new RegExp(
      String.raw`(?:${BORN})(?! (?:party|dinner|present|gift))[^\d\n.!?。]{0,20}?(?<![a-z])(?<value>${DATE})`,
      "gi",
    ),
  },
  {
    kind: "date_of_birth",
    needs: /geboren|рождения|г\. ?р|生|생|태어/,
    find: new RegExp(
      String.raw`(?<![a-z\d])(?:${DATE})(?= (?:in \S{1,30} )?geboren| года рождения| г\. ?р|に?生まれ|出?生(?![效产產])| ?생(?![산성])|에 태어)`,
      "gi",
    ),
  },
];
