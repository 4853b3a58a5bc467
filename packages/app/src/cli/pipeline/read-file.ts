import { readTextFile, type TextFile } from "@earthcloud/text-files";
import type { GroupFlags } from "./command.js";
import type { Output } from "./output.js";

/** The most that a server takes in one request. */
const MAX_BYTES = 10 * 2 ** 20;

/** A program, or a file of inputs. */
export async function readFile(path: string, { encoding }: GroupFlags, output: Output): Promise<TextFile> {
  const file = await readTextFile(path, { encoding, maxBytes: MAX_BYTES });
  if (file.guessed) output.warn(`Reading ${file.name} as ${file.guessed}; --encoding overrides that.`);
  return file;
}
