import { join } from "node:path";
import { FileError, readTextFile } from "@earthcloud/text-files";
import { type Operation, until } from "effection";
import type { LogRecord } from "../modules/module.js";
import { PipelineError, type PipelineFile, type PipelineService, pipelineOperations } from "../service/index.js";
import type { Entry } from "./scan.js";

const MOST_BYTES = 10 * 2 ** 20;
const MOST_ERRORS_SHOWN = 3;

export type Prepared = { file: PipelineFile; fault?: undefined } | { file?: undefined; fault: string };

export interface Reading {
  service: PipelineService;
  directory: string;
  log(record: LogRecord): void;
}

function* readSource({ directory, log }: Reading, path: string): Operation<string> {
  const { text, guessed } = yield* until(readTextFile(join(directory, path), { maxBytes: MOST_BYTES }));
  if (guessed) log({ level: "warn", message: `${path} is not UTF-8, and was read as ${guessed}.` });
  return text;
}

function* compileFault(service: PipelineService, source: string): Operation<string | undefined> {
  const { success, diagnostics } = yield* service.check({ source });
  if (success) return undefined;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  const shown = errors.slice(0, MOST_ERRORS_SHOWN).map(({ line, message }) => `Line ${line}: ${message}`);
  if (errors.length > shown.length) shown.push(`and ${errors.length - shown.length} more`);
  return shown.join("; ");
}

/** Reads and checks one file, and stores nothing. What is wrong with the file is a result, not an error. */
export function* prepare(reading: Reading, { path, name, fault }: Entry): Operation<Prepared> {
  if (fault) return { fault };
  const badName = name !== undefined && pipelineOperations.reload.input.safeParse({ name }).error?.issues[0];
  if (badName) return { fault: `'${name}' cannot be a pipeline's name: ${badName.message}` };
  const read = (): Operation<string> => readSource(reading, path);
  try {
    const source = yield* read();
    const found = yield* compileFault(reading.service, source);
    return found === undefined ? { file: { name, source, read } } : { fault: found };
  } catch (error) {
    if (error instanceof FileError || error instanceof PipelineError) return { fault: error.message };
    throw error;
  }
}
