const LANGUAGES = `af am ar az bg bn ca cs cy da de el en es et fa fi fr gu he hi hr hu hy id is it ja jv ka kk km kn ko
  lt lv mk ml mn mr ms my nb ne nl pa pl pt ro ru si sk sl sq sr sv sw ta te th tl tr uk ur vi yue zh`.split(/\s+/);

/** Countries that imply a language. Those with several, such as India, Canada and Switzerland, are left out. */
const COUNTRIES = `CN:zh-CN TW:zh-TW HK:zh-HK JP:ja KR:ko US:en GB:en AU:en FR:fr DE:de AT:de ES:es MX:es AR:es CO:es
  BR:pt-BR PT:pt IT:it RU:ru UA:uk PL:pl NL:nl SE:sv NO:nb DK:da FI:fi TR:tr GR:el TH:th VN:vi ID:id MY:ms SA:ar EG:ar
  IR:fa IL:he CZ:cs HU:hu RO:ro`.split(/\s+/);

/** Everyday names that Unicode's locale data lacks. */
const OTHER_NAMES: Record<string, string> = {
  "zh-CN": "mandarin|汉语|漢語|普通话|普通話|国语|國語|华语|華語|汉文|mandarín|중문",
  yue: "粤语|粵語|广东话|廣東話",
  nb: "norwegian|norsk|挪威语|挪威文|挪威語|noruego|norvégien|norwegisch",
  fa: "farsi",
  tl: "tagalog",
  bn: "bengali",
  es: "castellano|西语|西語",
  nl: "flemish|holandés|hollandais|holländisch",
  id: "bahasa indonesia|印尼语|印尼文|印尼語",
  ms: "bahasa melayu|bahasa malaysia",
  ja: "和訳",
  en: "英訳|英译|英譯",
};

const OTHER_PLACES: Record<string, string> = {
  "zh-CN": "中方|大陆|大陸|beijing|shanghai|shenzhen|北京|上海|深圳",
  "zh-TW": "taiwanese|taipei|臺灣|台北",
  "zh-HK": "hong kong|香港",
  en: "american|british|australian|england|usa|uk|london|new york",
  ko: "korea|seoul",
  ja: "tokyo|东京|東京",
  es: "mexican|madrid",
  "pt-BR": "brazilian",
  de: "austrian|berlin",
  fr: "paris",
  tr: "turkey",
};

/** The forms that a language's name takes as an adjective, in each language whose names are read. */
const INFLECTIONS: Record<string, (name: string) => string[]> = {
  en: () => [],
  zh: (name) => [name.replace(/语$/, "文")],
  "zh-Hant": (name) => [name.replace(/文$/, "語")],
  ja: () => [],
  ko: () => [],
  es: iberian,
  pt: iberian,
  it: (name) => ["a", "i"].map((ending) => name.replace(/[oe]$/, ending)),
  fr: (name) => ["e", "s", "es", "ne"].map((ending) => name + ending),
  de: (name) => ["e", "en", "em", "er", "es"].map((ending) => name + ending),
  ru: (name) => ["ого", "ом", "ому", "ая", "ой", "ую", "их", "им", "ие", "и"].map((end) => name.replace(/ий$/, end)),
};

function iberian(name: string): string[] {
  return name.endsWith("o") ? ["a", "os", "as"].map((end) => name.slice(0, -1) + end) : [`${name}a`, `${name}es`];
}

export interface Named {
  tag: string;
  /** Named only through a country, a city or a people. */
  place: boolean;
}

/** Lower case without Latin accents, which people often leave out. */
export function fold(text: string): string {
  return text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC");
}

/** Folded names of languages and places. Where two share a name, the first to be added keeps it. */
export function buildNameIndex(): Map<string, Named> {
  const index = new Map<string, Named>();
  const add = (names: (string | undefined)[], tag: string, place: boolean): void => {
    for (const name of names.map((each) => fold(each ?? ""))) {
      if (name.length > 1 && !index.has(name)) index.set(name, { tag: tag === "zh" ? "zh-CN" : tag, place });
    }
  };
  for (const [tag, names] of Object.entries(OTHER_NAMES)) add(names.split("|"), tag, false);
  for (const [tag, names] of Object.entries(OTHER_PLACES)) add(names.split("|"), tag, true);
  for (const [locale, inflect] of Object.entries(INFLECTIONS)) {
    const places = new Intl.DisplayNames(locale, { type: "region", fallback: "none" });
    for (const country of COUNTRIES) add([places.of(country.slice(0, 2))], country.slice(3), true);
    const languages = new Intl.DisplayNames(locale, { type: "language", fallback: "none" });
    for (const tag of LANGUAGES) {
      const name = languages.of(tag);
      if (name) add([name, ...inflect(name)], tag, false);
    }
  }
  for (const tag of LANGUAGES)
    add([new Intl.DisplayNames(tag, { type: "language", fallback: "none" }).of(tag)], tag, false);
  return index;
}
