import { EarthCloudError } from "@earthcloud/glyphir";
import type { RowOptions } from "@earthcloud/text-files";
import type { Command } from "commander";
import { Failed, reportError } from "./failure.js";

export interface FileFlags {
  file?: string;
  encoding?: string;
  json?: boolean;
}

/** A row of a file, or what is wrong with it. */
export type Input = { where?: string } & ({ fields: Record<string, unknown> } | { fault: string });

export const withFileFlags = (command: Command, holds: string): Command =>
  command
    .option("-f, --file <path>", `read ${holds} from a file, or from standard input with -`)
    .option("--encoding <name>", "the file's encoding, if it is guessed wrongly")
    .option("--json", "print the HTTP API's answer, a line for each input");

/** Collects `--to a,b --to c`. */
export const commaList = (value: string, before: string[] = []): string[] => [
  ...before,
  ...value.split(",").flatMap((item) => item.trim() || []),
];

export async function readInputs({ file = "-", encoding }: FileFlags, options: RowOptions): Promise<Input[]> {
  const { parseRows, readTextFile } = await import("@earthcloud/text-files");
  const text = await readTextFile(file, { encoding });
  if (text.guessed) console.error(`Reading ${text.name} as ${text.guessed}; --encoding overrides that.`);
  const { rows, problems } = parseRows(text, options);
  const inputs = [...rows, ...problems.map(({ line, message }) => ({ line, fault: message }))];
  if (inputs.length === 0) throw new EarthCloudError("invalid_request", `There is nothing to read in ${text.name}.`);
  return inputs
    .sort((a, b) => a.line - b.line)
    .map(({ line, ...input }) => ({ ...input, where: `${text.name}, line ${line}` }));
}

/** Answers every input. A bad one is reported, costs the others nothing, and makes the command fail at the end. */
export async function answerEach<Answer>(
  inputs: Input[],
  { json }: FileFlags,
  answer: (fields: Record<string, unknown>) => Promise<Answer>,
  describe: (answer: Answer) => string,
): Promise<void> {
  let failed = false;
  for (const [n, input] of inputs.entries()) {
    try {
      if ("fault" in input) throw new EarthCloudError("invalid_request", input.fault);
      const given = await answer(input.fields);
      console.log(json ? JSON.stringify(given) : `${n > 0 ? "\n" : ""}${describe(given)}`);
    } catch (error) {
      failed = true;
      reportError(error, { json, where: input.where });
    }
  }
  if (failed) throw new Failed();
}
