import type { Root } from "mdast";
import remarkCjkFriendly from "remark-cjk-friendly";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";
import { workGuard } from "./guard.js";
import { LIMITS, LimitError } from "./limits.js";

/** Parses GitHub's Markdown. Throws a `LimitError` that says where the text goes beyond a limit. */
export function parseMarkdown(text: string): Root {
  checkSize(text);
  return (
    unified()
      .use(remarkParse)
      // A single tilde is a range in much of the world's text: 3~5天, 7~9天.
      .use(remarkGfm, { singleTilde: false })
      .use(remarkCjkFriendly)
      .use(function guard() {
        // The last extension is tried first.
        (this.data() as { micromarkExtensions: unknown[] }).micromarkExtensions.push(workGuard(text));
      })
      .parse(text)
  );
}

function checkSize(text: string): void {
  let lines = 0;
  for (const { index } of text.slice(0, LIMITS.characters).matchAll(/\n/g)) {
    if (++lines > LIMITS.lines) throw new LimitError(`The text has more than ${LIMITS.lines} lines`, index);
  }
  if (text.length > LIMITS.characters) {
    throw new LimitError(`The text is longer than ${LIMITS.characters} characters`, LIMITS.characters);
  }
}
