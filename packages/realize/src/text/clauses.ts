/** Where to cut, best first: after strong marks, after commas, before conjunctions, at spaces, anywhere outside a mark. */
const CUTS = [/[;:] |[；：]/g, /, |，/g, / (?=and |but |because |so |which |while )|、/g, / /g, /<\d+>|./gsu];

/** Halves a sentence at its most natural places until every part fits. */
export function splitClauses(text: string, fits: (part: string) => boolean): string[] {
  if (fits(text)) return [text];
  const offCentre = (at: number): number => Math.abs(at - text.length / 2);
  for (const cut of CUTS) {
    const places = Array.from(text.matchAll(cut), (match) => match.index + match[0].length).filter(
      (at) => offCentre(at) < 0.4 * text.length,
    );
    if (places.length === 0) continue;
    const at = places.reduce((a, b) => (offCentre(b) < offCentre(a) ? b : a));
    return [text.slice(0, at), text.slice(at)].flatMap((part) => (part.trim() ? splitClauses(part.trim(), fits) : []));
  }
  return [text];
}
