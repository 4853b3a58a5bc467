import { HighlightStyle, StreamLanguage, type StringStream, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { tags } from "@lezer/highlight";

const KEYWORD = /^(type|in|out|use|as|if|then|else|when|branch|otherwise|match|is|with|lazy|and|or|not)$/;

interface Scan {
  inString: boolean;
}

/** A string may span lines. Its `${…}` and `{{…}}` stand out from its text. */
function inString(stream: StringStream, scan: Scan): string {
  if (stream.match(/^(\$\{[^}]*\}|\{\{[^}"]*\}\})/)) return "meta";
  if (stream.eat('"')) scan.inString = false;
  else if (!stream.match(/^([^"\\${]+|\\.)/)) stream.next();
  return "string";
}

/** One scanner does for both formats, since JSON's tokens are among those of `.cst`. */
function token(stream: StringStream, scan: Scan): string | null {
  if (scan.inString) return inString(stream, scan);
  if (stream.eatSpace()) return null;
  if (stream.match(/^#.*/)) return "comment";
  if (stream.match(/^"[^"\\]*"(?=\s*:)/)) return "propertyName";
  if (stream.eat('"')) {
    scan.inString = true;
    return "string";
  }
  if (stream.match(/^@\w+/)) return "meta";
  if (stream.match(/^\d+(\.\d+)?[a-z]*/)) return "number";
  if (!stream.match(/^[A-Za-z_][\w-]*/)) {
    stream.next();
    return null;
  }
  const word = stream.current();
  if (KEYWORD.test(word)) return "keyword";
  if (/^(true|false|null)$/.test(word)) return "number";
  return /^[A-Z]/.test(word) || stream.peek() === "(" ? "typeName" : null;
}

export const pipelineLanguage: Extension = [
  StreamLanguage.define<Scan>({
    startState: () => ({ inString: false }),
    token,
    languageData: { commentTokens: { line: "#" } },
  }),
  syntaxHighlighting(
    HighlightStyle.define([
      { tag: tags.comment, color: "var(--pipe-comment)", fontStyle: "italic" },
      { tag: tags.keyword, color: "var(--pipe-keyword)", fontWeight: "600" },
      { tag: [tags.typeName, tags.propertyName], color: "var(--pipe-name)" },
      { tag: tags.string, color: "var(--pipe-string)", unicodeBidi: "isolate" },
      { tag: [tags.number, tags.meta], color: "var(--pipe-literal)" },
    ]),
  ),
];
