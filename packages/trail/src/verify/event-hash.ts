import canonicalize from "canonicalize";
import { sha256, toBase64, utf8 } from "./bytes.js";

/**
 * An event's leaf hash in base64: what an inclusion proof starts from, and the `prev` of the next in its trail.
 * @example (await eventHash(events[0])) === events[1].prev
 */
export async function eventHash(event: object): Promise<string> {
  return toBase64(await sha256([0], utf8(canonicalize(event) ?? "")));
}
