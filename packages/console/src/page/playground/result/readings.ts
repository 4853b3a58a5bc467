import { pinyin } from "pinyin-pro";

/** One reading for each code point, chosen in context; empty for what is not a Chinese character. */
export const readings = (text: string): string[] =>
  pinyin(text, { type: "all" }).map((character) => (character.isZh ? character.pinyin : ""));
