import { FileError, parseRows, type TextFile } from "@earthcloud/text-files";
import type { SlotSpan } from "../slots/tagger.js";
import { readAnnotations } from "./annotations.js";
import type { CorpusBuilder, CorpusExample } from "./corpus.js";

const COLUMNS = {
  text: ["utterance", "utt", "sentence", "example", "phrase", "query", "question", "message", "文本", "问题", "例句"],
  intent: ["label", "category", "class", "intent name", "tag", "意图", "标签"],
  slots: ["entities"],
  lang: ["language", "locale"],
};

/** Of two columns without a header, the one whose values repeat holds the intents. */
function nameColumns(cells: string[][]): string[] | undefined {
  if (cells.filter((row) => row.length === 2).length < 0.8 * cells.length) return undefined;
  const [first = 0, second = 0] = [0, 1].map((n) => new Set(cells.map((row) => row[n])).size);
  if (2 * Math.min(first, second) > Math.max(first, second)) return undefined;
  return first < second ? ["intent", "text"] : ["text", "intent"];
}

function slotsOf(given: unknown, text: string): SlotSpan[] {
  const list = typeof given === "string" ? JSON.parse(given) : given;
  if (!Array.isArray(list)) throw new Error("'slots' must be a list");
  return list.map((slot) => {
    const found = slot?.span ?? slot;
    const start = found?.start ?? text.indexOf(slot?.value);
    return { name: slot?.name ?? slot?.entity, start, end: found?.end ?? start + slot?.value?.length };
  });
}

/** Reads CSV, TSV or JSON Lines with a text and an intent in each row. */
export function readRows(file: TextFile, into: CorpusBuilder): void {
  const { rows, problems } = parseRows(file, { columns: COLUMNS, nameColumns });
  if (rows.length > 0 && rows.every(({ fields }) => fields.intent === undefined)) {
    throw new FileError(`${file.name} has no "intent" column (accepted names: intent, ${COLUMNS.intent.join(", ")}).`);
  }
  into.problems = into.problems.concat(problems);
  const first = into.corpus.examples.length;
  for (const { line, fields } of rows) {
    into.at(line, () => {
      const [text, intent] = [fields.text, fields.intent].map((value) =>
        typeof value === "number" ? String(value) : value,
      );
      if (typeof text !== "string" || intent === undefined)
        throw new Error(`'${typeof text === "string" ? "intent" : "text"}' is missing`);
      const inline = fields.slots ? undefined : readAnnotations(text, into.corpus.synonyms);
      const slots = inline ? (inline.slots.length > 0 ? inline.slots : undefined) : slotsOf(fields.slots, text);
      const lang = typeof fields.lang === "string" ? fields.lang : undefined;
      into.example({
        text: inline?.text ?? text,
        intent,
        ...(slots && { slots }),
        ...(lang && { lang }),
      } as CorpusExample);
    });
  }
  // Where some rows mark slots, the others have none.
  const added = into.corpus.examples.slice(first);
  if (added.some(({ slots }) => slots)) for (const example of added) example.slots ??= [];
}
