import { MARK } from "./marks.js";
import type { Piece, Unit } from "./outline.js";

const UNSPACED = /^(zh|ja|th)\b/;

/** Puts translated sentences back between the pieces that were kept, with the spaces that `lang` wants. */
export function assemble(pieces: Piece[], textOf: (unit: Unit) => string, lang: string): string {
  const spaced = !UNSPACED.test(lang);
  const fill = ({ marks }: Unit, text: string): string =>
    text.replace(MARK, (mark: string, n: string, at: number) => {
      const kept = marks[Number(n)];
      const filling = kept ? assemble(kept, textOf, lang) : mark;
      // A link, an address or a mention ends at a space, also for the chat program that shows it.
      const gap = (beside = ""): string =>
        /^[!-~]+$/.test(filling) && /[@/]/.test(filling) && /\p{L}/u.test(beside) ? " " : "";
      return gap(text[at - 1]) + filling + gap(text[at + mark.length]);
    });
  const parts = pieces.map((piece) => (typeof piece === "string" ? piece : fill(piece, textOf(piece))));
  return parts
    .map((part, n) => {
      const [before, piece] = [pieces[n - 1], pieces[n]];
      if (typeof piece !== "string") {
        const touching = typeof before === "object" || /[。！？]$/.test(before ?? "");
        return spaced && touching ? ` ${part}` : part;
      }
      const afterStop = /[。！？]$/.test(parts[n - 1] ?? "") && typeof pieces[n + 1] === "object";
      return !spaced && piece === " " && afterStop ? "" : part;
    })
    .join("");
}
