/**
 * The stored model: a JSON header, then a hash table. An entry is 32 bits: 16 of the key's hash, 6 for the language's
 * place in its group, and 10 for a signed weight in sixteenths of a nat. The hash's other 16 bits choose the bucket.
 */
export interface Table {
  header: Header;
  /** Where each bucket's entries begin; one more than there are buckets. */
  starts: Uint32Array;
  entries: Int32Array;
}

/** The languages that share a script. */
export interface Group {
  languages: string[];
  /** For each, the highest log-probability of a word that its lexicon lacks. */
  ceilings: number[];
  /** The longest n-gram. */
  order: number;
  /** Keeps this group's keys apart from the others'. */
  seed: number;
}

export interface Header {
  version: number;
  groups: Record<string, Group>;
  /** Han characters that only one of the two Chinese scripts uses. */
  simplified: string;
  traditional: string;
}

export const FORMAT_VERSION = 1;
export const BUCKETS = 0x10000;
export const STEPS_PER_NAT = 16;
/** The log-probability of a character that a language has never shown. */
export const UNSEEN = -14;
/** Marks for a word's two ends in an n-gram, and for a whole word's key. */
export const [START, END, WHOLE] = ["\u0002", "\u0003", "\u0004"];

/** One step of FNV-1a, with a shift so that both halves of the hash depend on every character. */
export function extend(hash: number, code: number): number {
  const product = Math.imul(hash ^ code, 0x01000193);
  return product ^ (product >>> 15);
}

export function hashKey(key: string, seed: number): number {
  let hash = seed;
  for (let index = 0; index < key.length; index++) hash = extend(hash, key.charCodeAt(index));
  return hash;
}

/** Reads a model in place. Throws for a file that is cut short or of a newer format. */
export function decodeTable(file: Uint8Array): Table {
  const { buffer, byteOffset, byteLength } = file.byteOffset % 4 === 0 ? file : new Uint8Array(file);
  const damaged = (): Error => new Error("The language model is damaged: reinstall @earthcloud/language.");
  const startsAt = byteLength < 4 ? Number.POSITIVE_INFINITY : 4 + new DataView(buffer, byteOffset).getUint32(0, true);
  const entriesAt = startsAt + 4 * (BUCKETS + 1);
  if (entriesAt > byteLength) throw damaged();
  const header: Header = JSON.parse(new TextDecoder().decode(file.subarray(4, startsAt)));
  if (header.version > FORMAT_VERSION) {
    throw new Error(`The language model has format ${header.version}; this release reads up to ${FORMAT_VERSION}.`);
  }
  const starts = new Uint32Array(buffer, byteOffset + startsAt, BUCKETS + 1);
  if (entriesAt + 4 * (starts[BUCKETS] ?? 0) !== byteLength) throw damaged();
  return { header, starts, entries: new Int32Array(buffer, byteOffset + entriesAt, starts[BUCKETS]) };
}
