import type { Span } from "../span.js";

/** Fenced code blocks with their fences. One that is never closed runs to the end of the text, as in Markdown. */
export function fencedBlocks(text: string): Span[] {
  const blocks: Span[] = [];
  let open: { start: number; fence: string } | undefined;
  for (const { 0: fence, index } of text.matchAll(/`{3,}|(?<=^ {0,3})~{3,}/gm)) {
    if (!open) open = { start: index, fence };
    else if (fence.startsWith(open.fence)) {
      blocks.push({ start: open.start, end: index + fence.length });
      open = undefined;
    }
  }
  if (open?.fence.startsWith("`") && text.includes("\n", open.start)) {
    blocks.push({ start: open.start, end: text.trimEnd().length });
  }
  return blocks;
}
