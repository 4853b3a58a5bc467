import type { Span } from "../span.js";

export const LIST_MARKER =
  /^\s*(?:[-*+•·▪–>]\s|#{1,6}\s|\d{1,3}[.)]\s|\d{1,3}[、）]|[a-z]\)\s|[（(]\d{1,3}[)）]|[一二三四五六七八九十]、)/;
const LABEL = /^(?:\[[^\]]{1,24}\] ?)?\p{Lu}[\p{L} ]{0,20}: |^[\p{L}]{1,6}：|^\|/u;
const UNSPACED_END = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]$/u;
const JOINING_END = /(?:[,，、-]|\b(?:the|an?|of|to|and|or|in|on|for|with|by|at|from|that))$/;
/** Editors wrap at 60 columns or more, so a shorter line was ended on purpose. */
const WRAP_WIDTH = 55;
const UNSPACED_WRAP_WIDTH = 28;

/** Whether the line break between two lines is only where an editor wrapped them. */
function isWrapped(line: string, next: string): boolean {
  if (!line || !next || LIST_MARKER.test(next) || LABEL.test(next)) return false;
  if (/^(?:#{1,6} |\|)/.test(line) || /[:：]$/.test(line)) return false;
  const end = line.slice(-8);
  if (/^(?:dear|hi|hello|hey|thanks|regards|best|cheers)\b.{0,30},$/i.test(line)) return false;
  if (JOINING_END.test(end)) return true;
  if (/^\p{Ll}/u.test(next)) return !LIST_MARKER.test(line) || line.length >= WRAP_WIDTH / 2;
  if (LIST_MARKER.test(line) || LABEL.test(line)) return false;
  return line.length >= (UNSPACED_END.test(end) ? UNSPACED_WRAP_WIDTH : WRAP_WIDTH);
}

/** Runs of lines that no sentence leaves: paragraphs, list items, headings and lines that stand alone. */
export function lineBlocks(text: string, { start, end }: Span): Span[] {
  const blocks: Span[] = [];
  let previous = "";
  let at = start;
  for (const raw of text.slice(start, end).split(/[\n\u2028\u2029]|\r(?!\n)/)) {
    const line = raw.trim();
    const open = blocks.at(-1);
    if (open && isWrapped(previous, line)) open.end = at + raw.length;
    else if (line) blocks.push({ start: at, end: at + raw.length });
    previous = line;
    at += raw.length + 1;
  }
  return blocks;
}
