import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { suggest } from "../diagnostics/suggest.js";
import type { Span } from "../graph/graph.js";
import { fieldsFor } from "./describe.js";
import type { Program } from "./program.js";

export interface Fix {
  span: Span;
  text: string;
}

/** An edit for each of a diagnostic's suggestions. The word to replace may be only a part of what is underlined. */
export function fixesFor(program: Program, { code, span, suggestions }: Diagnostic): Fix[] {
  if (suggestions.length === 0) return [];
  const tokens = program.tokens.slice(program.indexAt(span.start), program.indexAt(span.end));
  const mentions = tokens.flatMap(({ start }) => program.mentions.get(start) ?? []);
  const last = mentions.at(-1)?.name;
  return suggestions.map((text) => {
    if (code === "E002" && last && !text.includes(".") && text !== last.text) return { span: last.span, text };
    const misspelt = mentions.find(
      (mention) =>
        mention.role === "pattern" &&
        suggest(mention.name.text, [text]).length > 0 &&
        !fieldsFor(mention, program.findings).some(({ name }) => name === mention.name.text),
    );
    return { span: misspelt?.name.span ?? span, text };
  });
}
