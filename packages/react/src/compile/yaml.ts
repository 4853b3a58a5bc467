import { CST, Lexer, parseDocument } from "yaml";
import { LIMITS } from "./limits.js";

export type YamlResult = { value: unknown } | { error: string };

/** Reads the YAML parts of one document as plain JSON, within a size that they share. */
export class YamlReader {
  #size = 0;

  read(text: string): YamlResult {
    try {
      if (text.length > LIMITS.yamlCharacters) throw new Error(`it is longer than ${LIMITS.yamlCharacters} characters`);
      checkTokens(text);
      // The check for repeated keys is quadratic, so in a long text the last one wins instead.
      const document = parseDocument(text, {
        merge: true,
        resolveKnownTags: false,
        logLevel: "error",
        prettyErrors: false,
        uniqueKeys: text.length < 20_000,
      });
      const [error] = document.errors;
      if (error)
        throw new Error(`${error.message} (line ${text.slice(0, error.pos[0]).split("\n").length} of the YAML)`);
      return { value: this.#plain(document.toJS({ maxAliasCount: LIMITS.yamlAliases }), 0) };
    } catch (error) {
      const { message } = error as Error;
      return { error: /call stack|too much recursion/.test(message) ? tooDeep().message : message };
    }
  }

  /** Copies a value, so that aliases share nothing and one that contains itself ends at the depth limit. */
  #plain(value: unknown, depth: number): unknown {
    if (depth > LIMITS.yamlDepth) throw tooDeep();
    this.#size += typeof value === "string" ? value.length + 1 : 1;
    if (this.#size > LIMITS.yamlSize) throw new Error(`its aliases expand beyond ${LIMITS.yamlSize} characters`);
    if (Array.isArray(value)) return value.map((item) => this.#plain(item, depth + 1));
    if (isMapping(value)) {
      const entries = Object.entries(value);
      return Object.fromEntries(entries.map(([key, item]) => [this.#plain(key, 0), this.#plain(item, depth + 1)]));
    }
    if (typeof value === "number") return Number.isFinite(value) ? value + 0 : String(value);
    return typeof value === "object" && value !== null ? String(value) : (value ?? null);
  }
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Refuses deep brackets and floods of aliases from the tokens alone, before the slower parser meets them. */
function checkTokens(text: string): void {
  let depth = 0;
  let aliases = 0;
  for (const token of new Lexer().lex(text)) {
    const type = CST.tokenType(token);
    if (type === "flow-map-start" || type === "flow-seq-start") depth++;
    if (type === "flow-map-end" || type === "flow-seq-end") depth--;
    if (depth > LIMITS.yamlDepth) throw tooDeep();
    if (type === "alias" && ++aliases > LIMITS.yamlAliases)
      throw new Error(`it has more than ${LIMITS.yamlAliases} aliases`);
  }
}

function tooDeep(): Error {
  return new Error(`it is nested more than ${LIMITS.yamlDepth} deep`);
}
