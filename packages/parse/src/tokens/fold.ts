const LONGEST_WORD = 40;

/** Letters that people type for each other, or that capitals do not tell apart, as with Turkish's two letters i. */
const SAME: Record<string, string> = {
  ı: "i",
  ß: "ss",
  ς: "σ",
  ё: "е",
  ş: "ș",
  ţ: "ț",
  أ: "ا",
  إ: "ا",
  آ: "ا",
  ة: "ه",
  ى: "ي",
  ی: "ي",
  ک: "ك",
};
/** Those letters, and what is optional: apostrophes, joiners, and the vowel points of Hebrew and Arabic. */
const UNSTEADY = new RegExp(
  `[${Object.keys(SAME).join("")}'’\\u00ad\\u2060\\u0640]|\\u200c|\\u200d|\\u0307|[\\u0591-\\u05c7\\u064b-\\u065f\\u0670]`,
  "g",
);
const ACCENTED = /[\u00e0-\u024f\u0386-\u03ce\u1e00-\u1eff]/;

/** One spelling for the ways in which a word can be typed. */
export function fold(raw: string): string {
  const lower = raw.slice(0, LONGEST_WORD).normalize("NFKC").toLowerCase();
  return lower.replace(UNSTEADY, (character) => SAME[character] ?? "");
}

export function foldAscii(raw: string): string {
  return raw.slice(0, LONGEST_WORD).toLowerCase();
}

/** A Latin or Greek word as people in a hurry type it. */
export function withoutAccents(word: string): string {
  return ACCENTED.test(word) ? word.normalize("NFD").replace(/[\u0300-\u036f]/g, "") : word;
}
