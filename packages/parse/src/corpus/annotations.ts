import type { SlotSpan } from "../slots/tagger.js";

/** `[text](name)`, `[text](name:value)`, `[text]{"entity": …}` or `[text][{"entity": …}, …]`. A link is none of them. */
const ANNOTATION =
  /\[([^[\]]{1,1000})\](?:\(([\p{L}\p{N}_.-]{1,256})(?::(?!\/\/)([^)]{1,1000}))?\)|(\{[^{}]{1,2000}\})|\[ ?(\{[^{}]{1,2000}\})[^\]]{0,4000}\])/gu;

function described(json: string): { name: string; means?: string } {
  try {
    const { entity, value } = JSON.parse(json);
    if (typeof entity === "string") return { name: entity, means: value === undefined ? undefined : String(value) };
  } catch {
    // Reported below.
  }
  throw new Error(`the annotation ${json} must be JSON with an "entity"`);
}

/** Takes inline slots out of a text, and adds the values that they name to `synonyms`. */
export function readAnnotations(marked: string, synonyms: Record<string, string>): { text: string; slots: SlotSpan[] } {
  const slots: SlotSpan[] = [];
  let removed = 0;
  const text = marked.replace(ANNOTATION, (whole: string, value: string, bare, short, one, first, at: number) => {
    const { name, means } = bare ? { name: bare, means: short } : described(one ?? first);
    if (means && means !== value) synonyms[value] = means;
    slots.push({ name, start: at - removed, end: at - removed + value.length });
    removed += whole.length - value.length;
    return value;
  });
  return { text, slots };
}
