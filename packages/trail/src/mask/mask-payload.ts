import type { TrailPayload } from "@earthcloud/contracts";
import { maskDerived, resolvedForms } from "./derived.js";
import { KnownValues } from "./known-values.js";
import { covered, type Finder, findInField, type Stretch } from "./stretches.js";
import { mapTexts } from "./walk.js";

/** Warnings and reasons quote single words of the turn. */
const QUOTING = new Set(["message", "reason", "reasons", "topics"]);

const MASKED = { code: "masked", message: "Personal data was masked before this turn was stored." };

function mask(payload: TrailPayload, find: Finder): TrailPayload {
  const known = new KnownValues();
  const found = new Map<string, Stretch[]>();
  mapTexts(payload, (text, name) => {
    const key = `${name}\n${text}`;
    if (found.has(key)) return text;
    const stretches = findInField(find, name, text);
    found.set(key, stretches);
    for (const { start, end } of stretches) known.add(text.slice(start, end));
    return text;
  });
  if (![...found.values()].some((stretches) => stretches.length > 0)) return payload;
  for (const form of resolvedForms(payload, known)) known.add(form);

  const masked = mapTexts(payload, (text, name, part) => {
    const hidden = covered(text, [...(found.get(`${name}\n${text}`) ?? []), ...known.in(text)]);
    return part && QUOTING.has(name) ? known.withoutWords(hidden) : hidden;
  });
  maskDerived(payload, masked, known);
  const block = masked.glyphir_block;
  if (block) block.warnings = [...(block.warnings ?? []), MASKED];
  return masked;
}

/** A payload as it may be stored. The one given is not changed. */
export function maskPayload(payload: TrailPayload, find: Finder): TrailPayload {
  const masked = mask(payload, find);
  // A repeat is compared with the stored request before it has an answer, so that is masked by what it alone shows.
  return masked !== payload && payload.request ? { ...masked, ...mask({ request: payload.request }, find) } : masked;
}
