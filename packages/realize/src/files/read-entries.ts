import { detectLanguage, languageFromName, normalizeTag } from "@earthcloud/language";
import { FileError, parseCells, type RowProblem, readTextFile, type TextFile } from "@earthcloud/text-files";
import type { Entry } from "../memory/entries.js";

/** Headings that are language tags too, but seldom meant as such. */
const OTHER_HEADINGS = /^(id|no|key|ref|tag|src|tgt|pos|url|num|to|sep)$/i;

function tagOf(heading: string): string | undefined {
  if (/^[a-z]{2}([-_]\w{2,4}){0,2}$/i.test(heading))
    return OTHER_HEADINGS.test(heading) ? undefined : normalizeTag(heading);
  return heading.length <= 24 && heading.split(" ").length <= 2 ? languageFromName(heading) : undefined;
}

/** A table under a header of languages. Two columns under "source" and "target" have their languages detected. */
function readTable(file: TextFile): Entry[] {
  const refuse = ({ line, message }: RowProblem): never => {
    throw new FileError(`${file.name}, line ${line}: ${message}.`);
  };
  const { records, problems } = parseCells(file);
  if (problems[0]) refuse(problems[0]);
  for (const [at, { cells: header }] of records.slice(0, 20).entries()) {
    const body = records.slice(at + 1).filter(({ cells }) => cells.join() !== header.join());
    const sample = (column: number): string =>
      body
        .slice(0, 200)
        .map(({ cells }) => cells[column])
        .join("\n");
    const tags = header.map((heading, n) =>
      /^(source|target)$/i.test(heading) ? detectLanguage(sample(n)).lang : tagOf(heading),
    );
    if (new Set(tags.filter(Boolean)).size < 2) continue;
    const stray = body.find(({ cells }) => cells.slice(header.length).some(Boolean));
    if (stray) refuse({ line: stray.line, message: "more cells than headings: quote text that holds the delimiter" });
    return body.map(({ cells }) =>
      Object.fromEntries(tags.flatMap((tag, n) => (tag && cells[n] ? [[tag, cells[n]]] : []))),
    );
  }
  throw new FileError(`${file.name} needs a header row that names two or more languages, such as "en,zh-CN".`);
}

/**
 * Reads a translation memory or a glossary: TMX, or CSV or TSV with a column for each language.
 * @example createMemory(await readEntries("memory.tmx"))
 */
export async function readEntries(path: string, options: { encoding?: string } = {}): Promise<Entry[]> {
  const file = await readTextFile(path, options);
  const isTmx = file.extension === "tmx" || /^\s*<(\?xml|tmx)/.test(file.text);
  const entries = isTmx ? (await import("./tmx.js")).readTmx(file) : readTable(file);
  const usable = entries.filter((entry) => Object.values(entry).filter(Boolean).length >= 2);
  if (usable.length === 0) throw new FileError(`${file.name} has no entry in two languages.`);
  return usable;
}
