import { randomBytes } from "node:crypto";
import type { MemcacheNode } from "memcache";
import { digestOf } from "../cache/key.js";
import type { Shelf } from "../remote/backend.js";
import type { Link } from "../remote/link.js";
import { prefixed } from "../remote/options.js";
import { markOf } from "../remote/record.js";

const LONGEST_KEY_BYTES = 250;
/** Leaves room for a hashed key. */
const LONGEST_PREFIX_BYTES = 200;
const UNFIT_FOR_KEYS = /[\s\p{Cc}\p{Cs}]/u;
const THIRTY_DAYS_S = 30 * 86_400;
const LAST_UNIX_TIME = 2 ** 31 - 1;

export function checkPrefix(prefix: string): void {
  if (!UNFIT_FOR_KEYS.test(prefix) && Buffer.byteLength(prefix) <= LONGEST_PREFIX_BYTES) return;
  throw new RangeError(`keyPrefix must be at most ${LONGEST_PREFIX_BYTES} bytes, with no space or control character`);
}

/** A key that the protocol cannot carry is hashed. Names that begin with `#` are ours. */
function nameOf(prefix: string, key: string): string {
  const name = prefixed(prefix, key);
  const fits = /^[^#]/.test(key) && !UNFIT_FOR_KEYS.test(key) && Buffer.byteLength(name) <= LONGEST_KEY_BYTES;
  return fits ? name : prefixed(prefix, `#${digestOf(JSON.stringify(key))}`);
}

/** Seconds up to 30 days, a Unix time beyond that, and 0 for never. The record itself holds the exact time. */
function expiryOf(ttlMs: number): number {
  // The server's clock moves in whole seconds, so without the extra one an entry could go up to a second early.
  const seconds = Math.ceil(ttlMs / 1000) + 1;
  if (seconds <= THIRTY_DAYS_S) return seconds;
  const time = Math.ceil(Date.now() / 1000) + seconds;
  return time <= LAST_UNIX_TIME ? time : 0;
}

/**
 * The records on one server. Memcached cannot list keys, so the server holds a random generation for each prefix, which
 * owns the records written under it. Clearing deletes the generation: its records are then misses for every process.
 */
export function memcachedShelf(link: Link<MemcacheNode>, prefix: string): Shelf {
  const generationName = prefixed(prefix, "#earthcloud-generation");

  async function fetch(...names: string[]): Promise<(string | undefined)[]> {
    const options = { isMultiline: true, requestedKeys: names };
    const found: { foundKeys: string[]; values?: string[] } = await link((node) =>
      node.command(`get ${names.join(" ")}`, options),
    );
    return names.map((name) => found.values?.[found.foundKeys.indexOf(name)]);
  }

  function store(verb: "set" | "add", name: string, text: string, expiry: number): Promise<unknown> {
    return link((node) => node.command(`${verb} ${name} 0 ${expiry} ${Buffer.byteLength(text)}\r\n${text}`));
  }

  async function erase(name: string): Promise<void> {
    await link((node) => node.command(`delete ${name}`));
  }

  async function generation(): Promise<string> {
    const [current] = await fetch(generationName);
    if (current !== undefined) return current;
    const fresh = randomBytes(9).toString("base64url");
    // Of several that begin a generation at once, the first wins.
    const won = await store("add", generationName, fresh, 0);
    return won ? fresh : ((await fetch(generationName))[0] ?? fresh);
  }

  return {
    async read(key) {
      const [text, owner = ""] = await fetch(nameOf(prefix, key), generationName);
      return text === undefined ? undefined : { text, owner };
    },
    async write(key, record, ttlMs) {
      await store("set", nameOf(prefix, key), markOf(await generation()) + record, expiryOf(ttlMs));
    },
    remove: (key) => erase(nameOf(prefix, key)),
    clear: () => erase(generationName),
  };
}
