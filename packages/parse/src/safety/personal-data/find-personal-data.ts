import { protectedSpans, type Span } from "@earthcloud/language";
import { CREDENTIALS } from "./credentials.js";
import { type Detector, isReference, type PersonalDataKind } from "./detector.js";
import { CALLED_PHONE, NUMBERS } from "./numbers.js";
import { ADDRESSES, BIRTH_DATES } from "./whereabouts.js";

export interface PersonalData extends Span {
  kind: PersonalDataKind;
}

const LEAD = 40;
const FULL_WIDTH = /[\uff01-\uff5e]/g;
const TO_HALF_WIDTH = 0xfee0;

/** Plain digits, letters, spaces and hyphens for their look-alikes, one for one, so that offsets stay true. */
function plain(text: string): string {
  return text
    .replace(FULL_WIDTH, (character) => String.fromCharCode(character.charCodeAt(0) - TO_HALF_WIDTH))
    .replace(/[\u00a0\u2009\u202f\u3000]/g, " ")
    .replace(/[\u2010-\u2013]/g, "-");
}

const leadUpTo = (text: string, start: number): string => text.slice(Math.max(0, start - LEAD), start);

function detect(text: string, { kind, find, refine }: Detector): PersonalData[] {
  const found: PersonalData[] = [];
  find.lastIndex = 0;
  for (let match = find.exec(text); match; match = find.exec(text)) {
    const value = match.groups?.value ?? match[0];
    const start = find.lastIndex - value.length;
    const { length } = refine ? refine(value, leadUpTo(text, start)) : value;
    if (length > 0) found.push({ kind, start, end: start + length });
    // What was dropped may hold the start of the next.
    find.lastIndex = length > 0 ? start + length : match.index + 1;
  }
  return found;
}

/** Also inside code, markup and links to write to, which `protectedSpans` would take whole. */
function contacts(text: string): PersonalData[] {
  if (!/@|\d(?:[ .()-]{0,2}\d){6}/.test(text)) return [];
  const open = text.replace(/[`~<>{}]|mailto:/g, (mark) => " ".repeat(mark.length));
  return protectedSpans(open).flatMap(({ kind, start, end }) =>
    kind === "email" || (kind === "phone" && !isReference(leadUpTo(text, start))) ? [{ kind, start, end }] : [],
  );
}

/**
 * Where a text holds personal data, in order and never overlapping. Offsets are UTF-16 code units.
 * @example findPersonalData("Card 4111 1111 1111 1111") // [{ kind: "payment_card", start: 5, end: 24 }]
 */
export function findPersonalData(raw: string): PersonalData[] {
  const text = plain(raw);
  const all = (detectors: Detector[]): PersonalData[] =>
    detectors.filter(({ needs }) => needs.test(text)).flatMap((detector) => detect(text, detector));
  const numbered = /\d/.test(text);
  const found = [
    ...all(CREDENTIALS),
    ...(numbered ? all([...NUMBERS, ...BIRTH_DATES]) : []),
    ...contacts(text),
    ...(numbered ? all([CALLED_PHONE, ...ADDRESSES]) : []),
  ];
  if (found.length < 2) return found;
  const taken = new Uint8Array(text.length);
  return found
    .filter(({ start, end }) => !taken.subarray(start, end).includes(1) && taken.fill(1, start, end))
    .sort((a, b) => a.start - b.start);
}
