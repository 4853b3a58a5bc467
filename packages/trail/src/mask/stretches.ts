export const MASK = "*";

export interface Stretch {
  start: number;
  end: number;
}

/** Where a text holds personal data, in UTF-16 code units. */
export type Finder = (text: string) => Stretch[];

/** One mark for each code unit, so that every span into the text stays true. */
export function covered(text: string, stretches: Stretch[]): string {
  let result = "";
  for (const { start, end } of stretches.toSorted((a, b) => a.start - b.start)) {
    if (end <= result.length) continue;
    result += text.slice(result.length, Math.max(start, result.length));
    result += MASK.repeat(end - result.length);
  }
  // A stretch may have ended inside a surrogate pair.
  return (result + text.slice(result.length)).toWellFormed();
}

/** Also finds what only a field's name gives away, as in `{"password": "hunter2"}`. */
export function findInField(find: Finder, name: string, text: string): Stretch[] {
  const alone = find(text);
  if (!name || text.length > 200) return alone;
  const label = `${name.slice(-40).replace(/_|(?<=[a-z])(?=[A-Z])/g, " ")}: `;
  const named = find(label + text).filter(({ end }) => end > label.length);
  return [
    ...alone,
    ...named.map(({ start, end }) => ({ start: Math.max(0, start - label.length), end: end - label.length })),
  ];
}
