// A document is JSON from anywhere, so renderers read it through these rather than trust its types.

/** The value if it is a string, and otherwise `""`. */
export function textOf(value: unknown): string {
  return typeof value === "string" ? value : "";
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}

/** The objects in a list, or none if it is not a list. */
export function objectsOf<Item>(list: readonly Item[] | undefined): Item[] {
  return Array.isArray(list) ? (list.filter(isObject) as Item[]) : [];
}

/** How deep blocks, lists and inline markup may each nest. */
export const MAX_DEPTH = 32;
