import { FileError, parseRows, readTextFile } from "@earthcloud/text-files";
import { Pattern, type Template } from "../templates/pattern.js";

const COLUMNS = { text: ["template", "message"], intent: [], lang: ["language", "locale"], tone: [], paraphrase: [] };

/**
 * Reads templates from JSON, JSON Lines, CSV or TSV, one to a row. A bad row is an error that names its line.
 * @example createRealize({ chain: [{ templates: await readTemplates("replies.csv") }] })
 */
export async function readTemplates(path: string, options: { encoding?: string } = {}): Promise<Template[]> {
  const file = await readTextFile(path, options);
  const { rows, problems } = parseRows(file, { columns: COLUMNS });
  if (problems[0]) throw new FileError(`${file.name}, line ${problems[0].line}: ${problems[0].message}.`);
  if (rows.length === 0) throw new FileError(`${file.name} has no templates.`);
  return rows.map(({ line, fields: { intent, lang, text, tone, paraphrase } }) => {
    try {
      return new Pattern({
        intent,
        lang,
        text,
        tone,
        paraphrase: /^(true|yes|1)$/i.test(String(paraphrase)),
      } as Template).template;
    } catch (error) {
      throw new FileError(`${file.name}, line ${line}: ${(error as Error).message}`);
    }
  });
}
