import { FileError, type TextFile } from "@earthcloud/text-files";
import { isMap, isScalar, isSeq, LineCounter, type Node, parseAllDocuments, type YAMLMap } from "yaml";
import { readAnnotations } from "./annotations.js";
import type { CorpusBuilder } from "./corpus.js";

const KINDS = ["intent", "synonym", "lookup", "regex"] as const;
/** What Rasa projects call text outside their domain. */
const OUTSIDE = new Set(["out_of_scope", "nlu_fallback"]);

type LineOf = (node: Node) => number;

/** The entries under `examples`, which is a block of `- ` lines or a list. `undefined` stands for a line that is no entry. */
function entries(examples: unknown, lineOf: LineOf): [line: number, text: string | undefined][] {
  if (isSeq<Node>(examples)) {
    return examples.items.map((item) => {
      const text = isMap(item) ? item.get("text") : isScalar(item) ? item.value : undefined;
      return [lineOf(item), typeof text === "string" ? text.trim() : undefined];
    });
  }
  if (!isScalar(examples)) return [];
  return String(examples.value)
    .split("\n")
    .flatMap((line, n): [number, string | undefined][] =>
      /^\s*(#|$)/.test(line) ? [] : [[lineOf(examples) + 1 + n, /^\s*-(.*)$/s.exec(line)?.[1]?.trim()]],
    );
}

function readItem(item: YAMLMap, lineOf: LineOf, into: CorpusBuilder): void {
  const kind = KINDS.find((key) => item.has(key));
  if (!kind) throw new Error(`an item of "nlu" needs one of ${KINDS.join(", ")}`);
  const name = String(item.get(kind));
  const found = entries(item.get("examples", true), lineOf);
  if (found.length === 0) throw new Error(`the ${kind} "${name}" has no examples`);
  for (const [line, text] of found) {
    into.at(line, () => {
      if (!text) throw new Error('an example must be written "- text"');
      if (kind === "synonym") into.corpus.synonyms[text] = name;
      else if (kind !== "intent") into[kind](name, text);
      else
        into.example({ intent: OUTSIDE.has(name) ? "unknown" : name, ...readAnnotations(text, into.corpus.synonyms) });
    });
  }
}

/** Reads the `nlu` key of Rasa's YAML. Stories, rules and responses are passed over. */
export function readRasa({ name, text }: TextFile, into: CorpusBuilder): void {
  const lineCounter = new LineCounter();
  const lineOf: LineOf = (node) => lineCounter.linePos(node.range?.[0] ?? 0).line;
  // The failsafe schema keeps an intent called "no" or "007" a string.
  for (const document of parseAllDocuments(text, { lineCounter, schema: "failsafe", uniqueKeys: true })) {
    const [error] = document.errors;
    if (error) throw new FileError(`${name} is not valid YAML: ${error.message.split(":\n")[0]}.`);
    const nlu = isMap(document.contents) ? document.get("nlu") : undefined;
    for (const item of isSeq<Node>(nlu) ? nlu.items : []) {
      into.at(lineOf(item), () => {
        if (!isMap(item)) throw new Error('an item of "nlu" must be a mapping');
        readItem(item, lineOf, into);
      });
    }
  }
}
