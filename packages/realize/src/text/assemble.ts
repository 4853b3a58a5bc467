import { MARK } from "./marks.js";
import type { Piece, Unit } from "./outline.js";

const UNSPACED = /^(zh|ja|th)\b/;

/** Puts translated sentences back between the pieces that were kept, with the spaces that `lang` wants. */
export function assemble(pieces: Piece[], textOf: (unit: Unit) => string, lang: string): string {
  const spaced = !UNSPACED.test(lang);
  const parts = pieces.map((piece) =>
    typeof piece === "string"
      ? piece
      : textOf(piece).replace(MARK, (_, n) => assemble(piece.marks[Number(n)] ?? [], textOf, lang)),
  );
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
