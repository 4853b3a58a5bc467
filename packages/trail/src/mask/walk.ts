/** The parts of a payload whose form is the protocol's. */
const PARTS = new Set([
  "request",
  "capabilities",
  "glyphir_block",
  "realization_result",
  "routing",
  "reply",
  "assumed",
]);

/** Their ids and labels: the event has the ids anyway, and a masked label would no longer be valid. */
const LABEL =
  /^((request|session|trail|glyphir|segment|realization|card|rp)_id|(source_)?lang|lang_hint|target_langs|languages|now|time_zone|sensitivity|personal_data)$/;
const TARGETS = new Set(["capabilities", "routing"]);

/** Gives what is to stand in place of a text. `name` is its field's, and is empty for a key. */
export type Visit = (text: string, name: string, part: string | undefined) => string;

function walk(value: unknown, name: string, part: string | undefined, visit: Visit): unknown {
  if (
    part &&
    (LABEL.test(name) || (TARGETS.has(part) && typeof value === "string" && (name === "id" || name === part)))
  )
    return value;
  if (typeof value === "string") return visit(value, name, part);
  if (typeof value === "number") {
    // A card or a phone number, given as a number. The protocol's own counts are never this long, save a slot's.
    const digits = Number.isInteger(value) && value >= 1e6 && (!part || name === "resolved") ? String(value) : "";
    const visited = digits && visit(digits, name, part);
    return visited === digits ? value : visited;
  }
  if (Array.isArray(value)) return value.map((item) => walk(item, name, part, visit));
  if (typeof value !== "object" || value === null) return value;
  const entries = new Map<string, unknown>();
  for (const [key, item] of Object.entries(value)) {
    // A key of the protocol's is a plain word, and stays even if somebody's password is that word.
    const masked = /^[a-z_]+$/.test(key) ? key : visit(key, "", part);
    entries.set(entries.has(masked) ? `${masked} ${entries.size}` : masked, walk(item, key, part, visit));
  }
  return Object.fromEntries(entries);
}

/** A copy of a payload, with each text in it replaced by what `visit` gives. */
export function mapTexts<Payload extends object>(payload: Payload, visit: Visit): Payload {
  const parts = Object.entries(payload).filter(([name]) => PARTS.has(name));
  const others = Object.fromEntries(Object.entries(payload).filter(([name]) => !PARTS.has(name)));
  return {
    ...(walk(others, "", undefined, visit) as object),
    ...Object.fromEntries(parts.map(([name, value]) => [name, walk(value, name, name, visit)])),
  } as Payload;
}
