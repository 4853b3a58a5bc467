import type { Run } from "./letters.js";

/** The small words inside names, as in "Ursula von der Leyen". */
export const PARTICLES = new Set("von van der den de del da di dos la le bin al".split(" "));

/** With more words than this, capitals on all of them are a title or shouting. */
const LONGEST_ALL_CAPITALISED = 4;

/** Which words are written as names are. The first counts only when a name follows it and a sentence goes on. */
export function findNames(runs: Run[]): boolean[] {
  const plain = runs.some(({ capitalised }) => !capitalised);
  if (!plain && runs.length > LONGEST_ALL_CAPITALISED) return [];
  const joins = (at: number): boolean => runs[at]?.capitalised === false && PARTICLES.has(runs[at].text);
  const names: boolean[] = [];
  runs.forEach(({ capitalised }, at) => {
    const leadsOn = joins(at) && runs[joins(at + 1) ? at + 2 : at + 1]?.capitalised === true;
    names.push(at > 0 && (capitalised || (leadsOn && names[at - 1] === true)));
  });
  names[0] = runs[0]?.capitalised === true && names[1] === true && names.at(-1) === false;
  return names;
}
