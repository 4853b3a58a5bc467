import type { DocumentMetadata, LayoutHints, SourcePosition } from "../document/ir.js";
import type { Compilation } from "./context.js";
import { readLayout } from "./layout.js";
import { isMapping } from "./yaml.js";

export interface FrontMatter {
  id?: string;
  metadata: DocumentMetadata;
  layout: LayoutHints;
  /** How many characters at the start of the source are front matter. */
  length: number;
}

const FENCED = /^(?:[ \t]*\n){0,100}---[ \t]*\n([\s\S]*?)(?<=\n)---[ \t]*(?=\n|$)/;
const KNOWN_KEY = /^["']?(?:title|description|authors?|createdAt|date|sourceFile|tags|layout|glyph-id)["']?[ \t]*:/m;
const KEYS = "title description authors author createdAt date sourceFile tags layout glyph-id".split(" ");

/**
 * Reads the YAML between two `---` lines at the start. It is front matter only if it is a mapping with a key
 * that means something here: a reply may just as well begin with a rule, and then `Note: …` is what it says.
 */
export function readFrontMatter(compilation: Compilation): FrontMatter {
  const none: FrontMatter = { metadata: {}, layout: readLayout(undefined, () => {}), length: 0 };
  const [whole, body] = FENCED.exec(compilation.source) ?? [];
  if (whole === undefined || body === undefined || !KNOWN_KEY.test(body)) return none;
  const position = spanOf(whole);
  const result = compilation.yaml.read(body);
  if ("error" in result) {
    const message = `The front matter is not valid YAML, so it is shown as text: ${result.error}.`;
    compilation.report("error", "FRONTMATTER_PARSE_ERROR", message, position, "parser");
    return none;
  }
  const fields = result.value;
  if (!isMapping(fields)) return none;

  const warn = (message: string): void => void compilation.report("warning", "FRONTMATTER_INVALID", message, position);
  const text = (key: string, value = fields[key]): string | undefined => {
    if (value === undefined || value === null) return undefined;
    if (typeof value !== "object") return String(value);
    warn(`"${key}" must be text, and is left out.`);
    return undefined;
  };
  const texts = (key: string): string[] | undefined =>
    fields[key] == null ? undefined : [fields[key]].flat().flatMap((item) => text(key, item) ?? []);

  const unused = Object.fromEntries(Object.entries(fields).filter(([key]) => !KEYS.includes(key)));
  if (Object.keys(unused).length > 0) {
    const message = `These keys of the front matter are not used: ${Object.keys(unused).join(", ")}.`;
    compilation.report("info", "FRONTMATTER_UNUSED", message, position).details = unused;
  }
  const metadata = {
    title: text("title"),
    description: text("description"),
    authors: texts("authors") ?? texts("author"),
    createdAt: text("createdAt") ?? text("date"),
    sourceFile: text("sourceFile"),
    tags: texts("tags"),
  };
  return {
    id: text("glyph-id") || undefined,
    metadata: Object.fromEntries(Object.entries(metadata).filter(([, value]) => value !== undefined)),
    layout: readLayout(fields.layout, warn),
    length: whole.length,
  };
}

/** Where a text stands that begins the document. */
export function spanOf(text: string): SourcePosition {
  const lines = text.split("\n");
  return {
    start: { line: 1, column: 1, offset: 0 },
    end: { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, offset: text.length },
  };
}
