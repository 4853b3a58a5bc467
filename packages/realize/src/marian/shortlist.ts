import { readFile } from "node:fs/promises";
import { join } from "node:path";
import type { OwnConfig } from "./config.js";

/** The tokens worth scoring when translating these into a language: themselves, their translations, the commonest. */
export type Shortlist = (source: number[], to: string) => number[];

export async function readShortlist(directory: string, config: OwnConfig): Promise<Shortlist> {
  const { common, each } = config.shortlist;
  const languages = Object.keys(config.target_tokens);
  const table = new Uint16Array(new Uint8Array(await readFile(join(directory, "shortlist.bin"))).buffer);
  const part = (start: number, length: number): number[] => Array.from(table.subarray(start, start + length));
  return (source, to) => [
    ...new Set([
      ...part(languages.indexOf(to) * common, common),
      ...source.flatMap((token) => [token, ...part(languages.length * common + token * each, each)]),
    ]),
  ];
}
