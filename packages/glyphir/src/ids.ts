import { monotonicFactory } from "ulid";

let random = new Uint8Array(0);
let used = 0;

/** Draws random bytes in bulk: one call for each character would cost more than the rest of an id. */
function fraction(): number {
  if (used === random.length) {
    random = crypto.getRandomValues(new Uint8Array(4096));
    used = 0;
  }
  return (random[used++] ?? 0) / 256;
}

const ulid = monotonicFactory(fraction);

/**
 * A new id. Those of one process sort in the order in which they were made.
 * @example newId("req") // "req_01JK…"
 */
export function newId(prefix: "req" | "sess" | "gph" | "rlz" | "evt"): string {
  return `${prefix}_${ulid()}`;
}
