import { crc32 } from "node:zlib";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Classifier } from "../intents/classifier.js";
import type { Tagger } from "../slots/tagger.js";
import type { WeightTable } from "../weights/table.js";
import type { Lexicon } from "./lexicon/lexicon.js";

/** Everything that a model file holds. */
export interface StoredModel {
  name: string;
  classifier: Classifier;
  tagger: Tagger;
  areas: [intent: string, area: string][];
  courtesies: string[];
  variants: [written: string, read: string][];
  lexicon?: Lexicon;
}

// Four little-endian 32-bit words (magic, format, CRC-32 of all that follows it, length of the description), a JSON
// description, then the arrays of each table. Every part starts at a multiple of four, so that it can be used in place.
const MAGIC = 0x4d504345; // "ECPM"
const FORMAT = 1;
const CHECKED_FROM = 12;
const DESCRIPTION_FROM = 16;

const aligned = (length: number): number => Math.ceil(length / 4) * 4;

export function encodeModel(model: StoredModel): Uint8Array {
  const json = JSON.stringify(model, (_, value) => (ArrayBuffer.isView(value) ? value.byteLength : value));
  const description = new TextEncoder().encode(json);
  const tables = [model.classifier.table, model.tagger.table];
  const parts = [description, ...tables.flatMap(({ buckets, cells }) => [buckets, cells])];
  const bytes = new Uint8Array(parts.reduce((sum, part) => sum + aligned(part.byteLength), DESCRIPTION_FROM));
  let at = DESCRIPTION_FROM;
  for (const part of parts) {
    bytes.set(new Uint8Array(part.buffer, part.byteOffset, part.byteLength), at);
    at += aligned(part.byteLength);
  }
  const words = new Uint32Array(bytes.buffer);
  words.set([MAGIC, FORMAT, 0, description.length]);
  words[2] = crc32(bytes.subarray(CHECKED_FROM));
  return bytes;
}

/** The model, whose weights are views of `file`, and its checksum as a version. */
export function decodeModel(file: Uint8Array): StoredModel & { version: string } {
  const bytes = file.byteOffset % 4 === 0 ? file : Uint8Array.from(file);
  const { buffer, byteOffset } = bytes;
  const [magic, format, checksum = 0, length = 0] =
    bytes.length < DESCRIPTION_FROM ? [] : new Uint32Array(buffer, byteOffset, 4);
  const refuse = (why: string): never => {
    throw new EarthCloudError("invalid_request", why);
  };
  if (magic !== MAGIC) refuse("This is not a domain file: it does not begin with ECPM.");
  if (format !== FORMAT) refuse(`The domain file has format ${format}, and this release reads only format ${FORMAT}.`);
  if (checksum !== crc32(bytes.subarray(CHECKED_FROM))) refuse("The domain file is damaged or cut short.");

  const model = JSON.parse(new TextDecoder().decode(bytes.subarray(DESCRIPTION_FROM, DESCRIPTION_FROM + length)));
  let at = byteOffset + DESCRIPTION_FROM + aligned(length);
  for (const part of [model.classifier, model.tagger]) {
    const sizes: Record<keyof WeightTable, number> = part.table;
    const buckets = new Uint32Array(buffer, at, sizes.buckets / 4);
    part.table = { ...sizes, buckets, cells: new Int16Array(buffer, at + sizes.buckets, sizes.cells / 2) };
    at += sizes.buckets + aligned(sizes.cells);
  }
  return { ...model, version: checksum.toString(16).padStart(8, "0") };
}
