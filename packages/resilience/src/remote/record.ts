import { isUtf8 } from "node:buffer";
import type { CacheEntry } from "../cache/backend.js";
import { SerializationError, type Serializer } from "../cache/serializer.js";

const FORMAT = "earthcloud-cache/1";

/** How the records of one owner begin. An owner is a word that tells one cache's records from another's. */
export function markOf(owner: string): string {
  return `${FORMAT} ${owner} `;
}

/** A record without its mark: the times and an encoding on one line, then the value. */
export function writeRecord(value: unknown, ttlMs: number, serializer: Serializer): string {
  let bytes: Buffer;
  try {
    bytes = Buffer.from(serializer.serialize(value));
  } catch (cause) {
    if (cause instanceof SerializationError) throw cause;
    throw new SerializationError(`The value cannot be stored: ${cause}`, { cause });
  }
  const encoding = isUtf8(bytes) ? "utf8" : "base64";
  const createdAt = Date.now();
  return `${createdAt} ${createdAt + ttlMs} ${encoding}\n${bytes.toString(encoding)}`;
}

/** Nothing, unless the text is a sound record of this owner, in this format. */
export function readRecord(text: string, owner: string, serializer: Serializer): CacheEntry | undefined {
  const mark = markOf(owner);
  const head = text.startsWith(mark) && /^(\d+) ([\d.e+]+|Infinity) (utf8|base64)\n/.exec(text.slice(mark.length));
  if (!head) return undefined;
  try {
    const bytes = Buffer.from(text.slice(mark.length + head[0].length), head[3] as BufferEncoding);
    return { value: serializer.deserialize(bytes), createdAt: Number(head[1]), expiresAt: Number(head[2]) };
  } catch {
    return undefined;
  }
}
