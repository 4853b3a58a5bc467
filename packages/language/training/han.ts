import { Converter } from "opencc-js";
import type { Frequencies } from "./frequencies.js";

/** A character belongs to one script when the other uses it this many times less. */
const LOPSIDED = 30;

export const toTraditional: (text: string) => string = Converter({ from: "cn", to: "tw" });
const toSimplified = Converter({ from: "tw", to: "cn" });

function characters(runs: Frequencies): Frequencies {
  const counts: Frequencies = new Map();
  for (const [run, weight] of runs) for (const each of run) counts.set(each, (counts.get(each) ?? 0) + weight);
  return counts;
}

/** The characters that OpenCC would change, less those that the other script uses too, as it does 后, 里 and 台. */
export function oneScriptCharacters(hans: Frequencies, hant: Frequencies): { simplified: string; traditional: string } {
  const all = Array.from({ length: 0xa000 - 0x4e00 }, (_, index) => String.fromCharCode(0x4e00 + index));
  const only = (convert: (text: string) => string, own: Frequencies, other: Frequencies): string =>
    all.filter((each) => convert(each) !== each && (other.get(each) ?? 0) * LOPSIDED <= (own.get(each) ?? 0)).join("");
  const [simple, full] = [characters(hans), characters(hant)];
  return { simplified: only(toTraditional, simple, full), traditional: only(toSimplified, full, simple) };
}
