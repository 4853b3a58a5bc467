import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/** The first hex digits of a text's SHA-256. */
export function digest(text: string, digits: number): string {
  return bytesToHex(sha256(utf8ToBytes(text))).slice(0, digits);
}

/** Hands out ids, each once: a name that is taken gets `-1`, `-2` and so on. */
export class Ids {
  readonly #clashes = new Map<string, number>();

  claim(name: string): string {
    let id = name;
    let clashes = this.#clashes.get(name) ?? 0;
    while (this.#clashes.has(id)) id = `${name}-${++clashes}`;
    this.#clashes.set(id, 0);
    this.#clashes.set(name, clashes);
    return id;
  }
}
