import type { TrailPayload } from "@earthcloud/contracts";
import type { Span } from "@earthcloud/glyphir";
import type { KnownValues } from "./known-values.js";
import { covered, MASK } from "./stretches.js";

/**
 * Masks what was made from personal data and no longer looks like it: a slot that holds a piece of it, a resolved
 * value, a translation that reworded it. `masked` is a copy of `given` with its texts masked, and is changed in place.
 */
export function maskDerived(given: TrailPayload, masked: TrailPayload, known: KnownValues): void {
  const valuesIn = (text = ""): Set<string> => new Set(known.in(text).map(({ value }) => value));
  /** A translation in which some datum cannot be found may hold it in other words, so none of it is kept. */
  const translated = (data: Set<string>, text: string, maskedText = ""): string => {
    const kept = data.size === 0 ? data : valuesIn(text);
    return kept.size >= data.size && [...data].every((value) => kept.has(value))
      ? maskedText
      : MASK.repeat(text.length);
  };
  const [said = "", hidden = ""] = [given.glyphir_block?.surface?.text, masked.glyphir_block?.surface?.text];
  const cut = (text: string, span: Span | undefined, otherwise = ""): string =>
    span && said.slice(span.start, span.end) === text ? hidden.slice(span.start, span.end) : otherwise;

  masked.glyphir_block?.segments?.forEach((segment, n) => {
    const { text, canonical, slots } = given.glyphir_block?.segments?.[n] ?? {};
    if (text) segment.text = cut(text, segment.span, segment.text);
    if (text && canonical && segment.text !== text) {
      // A datum that runs over the end of a sentence is whole in neither segment.
      const split = covered(text, known.in(text)) !== segment.text;
      segment.canonical = split
        ? MASK.repeat(canonical.length)
        : translated(valuesIn(text), canonical, segment.canonical);
    }
    segment.slots?.forEach((slot, at) => {
      const value = slots?.[at]?.value ?? "";
      slot.value = cut(value, slot.span, slot.value);
      if (slot.value !== value) delete slot.resolved;
    });
  });

  const inTurn = valuesIn(said || given.request?.turn.text);
  masked.realization_result?.realizations.forEach((realization, n) => {
    realization.text = translated(inTurn, given.realization_result?.realizations[n]?.text ?? "", realization.text);
  });
  if (masked.reply && given.reply?.text && given.reply.original) {
    masked.reply.text = translated(valuesIn(given.reply.original.text), given.reply.text, masked.reply.text);
  }
}

/** The normalised forms of the slots that overlap personal data, which a target may well repeat in its answer. */
export function resolvedForms({ glyphir_block: block }: TrailPayload, known: KnownValues): string[] {
  const said = block?.surface?.text ?? "";
  const personal = new Uint8Array(said.length);
  for (const { start, end } of known.in(said)) personal.fill(1, start, end);
  return (block?.segments ?? [])
    .flatMap(({ slots = [] }) => slots)
    .filter(({ span }) => span && personal.subarray(span.start, span.end).includes(1))
    .map(({ resolved }) => (typeof resolved === "object" ? "" : String(resolved ?? "")))
    .filter((form) => form.length >= 6);
}
