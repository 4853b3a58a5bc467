/** ISO 15924 codes of the scripts that are told apart, with the language assumed where no model chooses among several. */
export const SCRIPT_LANGUAGES: Record<string, string> = {
  Latn: "en",
  Hani: "zh",
  Hira: "ja",
  Kana: "ja",
  Hang: "ko",
  Cyrl: "ru",
  Arab: "ar",
  Deva: "hi",
  Beng: "bn",
  Thai: "th",
  Grek: "el",
  Hebr: "he",
  Armn: "hy",
  Geor: "ka",
  Ethi: "am",
  Khmr: "km",
  Knda: "kn",
  Mlym: "ml",
  Mymr: "my",
  Taml: "ta",
  Telu: "te",
  Gujr: "gu",
  Guru: "pa",
  Orya: "or",
  Sinh: "si",
  Laoo: "lo",
  Tibt: "bo",
  Thaa: "dv",
  Bopo: "zh",
};

const SCRIPTS = Object.keys(SCRIPT_LANGUAGES);
const NO_LETTER = 255;
const known = new Uint8Array(0x10000);
let tests: RegExp[] | undefined;

function classify(code: number): number {
  // The high surrogates of the planes that hold only Han characters.
  if (code >= 0xd840 && code <= 0xd8bf) return SCRIPTS.indexOf("Hani") + 1;
  const character = String.fromCharCode(code);
  if (code < 0x80) return /[a-z]/i.test(character) ? 1 : NO_LETTER;
  if (!/[\p{L}\p{M}]/u.test(character)) return NO_LETTER;
  tests ??= SCRIPTS.map((script) => new RegExp(`\\p{sc=${script}}`, "u"));
  return tests.findIndex((test) => test.test(character)) + 1 || NO_LETTER;
}

function scriptAt(text: string, index: number): number {
  const code = text.charCodeAt(index);
  known[code] ||= classify(code);
  return known[code];
}

/** Letters of one script with nothing between them: a word, or a phrase where words are not spaced. */
export interface Run {
  script: string;
  text: string;
  capitalised: boolean;
}

/** Joiners and optional vowel marks, which would cut a word in two. */
const SILENT = /[\u064b-\u0652]|\u00ad|\u0307|\u0640|\u200c|\u200d/g;

/** The runs of a text in lower case. The trainer reads its text with this too. */
export function letterRuns(raw: string): Run[] {
  const text = /[^ -~]/.test(raw) ? raw.normalize("NFKC").replace(SILENT, "").replaceAll("İ", "I") : raw;
  const lower = text.toLowerCase();
  const runs: Run[] = [];
  for (let start = 0, end = 1; start < lower.length; start = end++) {
    const script = scriptAt(lower, start);
    if (script === NO_LETTER) continue;
    while (end < lower.length && scriptAt(lower, end) === script) end++;
    const capitalised = text.charCodeAt(start) !== lower.charCodeAt(start);
    runs.push({ script: SCRIPTS[script - 1] ?? "", text: lower.slice(start, end), capitalised });
  }
  return runs;
}
