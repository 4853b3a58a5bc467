// RFC 8785, for values that `validate` has passed. It runs over every byte that is appended, where the `canonicalize`
// package takes several times as long; the tests hold the two to the same output.

/** An object's fields, each already in canonical JSON. */
export type Members = Map<string, string>;

// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what JSON escapes
const ESCAPED = /["\\\u0000-\u001f]/;

const quote = (text: string): string => (ESCAPED.test(text) ? JSON.stringify(text) : `"${text}"`);

/** By UTF-16 code units. For the few keys of most objects, this is quicker than the built-in sort. */
function sorted(keys: string[]): string[] {
  if (keys.length > 24) return keys.sort();
  for (let next = 1; next < keys.length; next++) {
    const key = keys[next] as string;
    let at = next;
    for (; at > 0 && (keys[at - 1] as string) > key; at--) keys[at] = keys[at - 1] as string;
    keys[at] = key;
  }
  return keys;
}

/** The empty text for `undefined`. */
export function canonical(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (value === undefined) return "";
  if (typeof value !== "object" || value === null) return String(value);
  let text = "";
  if (Array.isArray(value)) {
    for (const item of value) text += (text && ",") + canonical(item ?? null);
    return `[${text}]`;
  }
  const fields = value as Record<string, unknown>;
  if (typeof fields.toJSON === "function") return canonical(fields.toJSON());
  for (const key of sorted(Object.keys(fields))) {
    const field = fields[key];
    if (field !== undefined) text += `${text && ","}${quote(key)}:${canonical(field)}`;
  }
  return `{${text}}`;
}

/** Adds the fields that are not undefined. */
export function withFields(members: Members, fields: Record<string, unknown>): Members {
  for (const key of Object.keys(fields)) {
    const field = fields[key];
    if (field !== undefined) members.set(key, canonical(field));
  }
  return members;
}

export function joinMembers(members: Members): string {
  let text = "";
  for (const key of sorted([...members.keys()])) text += `${text && ","}${quote(key)}:${members.get(key)}`;
  return `{${text}}`;
}
