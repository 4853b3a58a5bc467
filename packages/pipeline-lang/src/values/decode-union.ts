import { printType, wireType } from "../types/print.js";
import type { Type } from "../types/type.js";
import type { Decoder } from "./decode-json.js";
import { Mismatch, mismatch } from "./mismatch.js";
import { fieldTypes, getField, isObject, type TypeOf, type Variant } from "./shapes.js";
import { Size } from "./size.js";

interface Candidate {
  variant: number;
  type: Type;
  decode: Decoder;
}

const LONGEST_TAG = 10_000;

/** Reads a bare value as the variant that says most about it, or `{ tag, value }` as the variant that the tag prints. */
export function unionDecoder(union: TypeOf<"union">, decoderOf: (type: Type) => Decoder): Decoder {
  const candidates = union.members
    .map((type, variant) => ({ variant, type, decode: decoderOf(type), detail: detailOf(type) }))
    .sort((a, b) => b.detail - a.detail);
  const likeTagged = candidates.filter(
    ({ type }) => type.kind === "record" && fieldTypes(type).has("tag") && fieldTypes(type).has("value"),
  );
  let tags: Set<string>[] | undefined;

  function readTagged(json: Record<string, unknown>, size: Size): Variant | undefined {
    const { tag, value } = json;
    if (typeof tag !== "string" || tag.length > LONGEST_TAG) return undefined;
    if (!Object.hasOwn(json, "value") || Object.keys(json).length !== 2) return undefined;
    tags ??= union.members.map((type) => new Set([printType(type), wireType(type)].map(tagKey)));
    const key = tagKey(tag);
    const named = candidates.filter(({ variant }) => tags?.[variant]?.has(key));
    if (!named[0]) return undefined;
    const found = firstFitting(likeTagged, json, size) ?? firstFitting(named, value, size);
    return found ?? { variant: named[0].variant, value: named[0].decode(value, size) };
  }

  return (json, size) => {
    const found = isObject(json)
      ? (readTagged(json, size) ?? firstFitting(byFieldsPresent(candidates, json), json, size))
      : firstFitting(candidates, json, size);
    if (!found) throw mismatch(union, json);
    return found;
  };
}

function firstFitting(candidates: Candidate[], json: unknown, size: Size): Variant | undefined {
  for (const { variant, type, decode } of candidates) {
    if (!couldBe(type, json)) continue;
    const attempt = new Size();
    try {
      const value = decode(json, attempt);
      size.add(attempt);
      return { variant, value };
    } catch (thrown) {
      if (!(thrown instanceof Mismatch)) throw thrown;
    }
  }
  return undefined;
}

/** A quick look that spares most attempts. */
function couldBe(type: Type, json: unknown): boolean {
  if (type.kind === "string" || type.kind === "boolean") return typeof json === type.kind;
  if (type.kind === "int") return Number.isInteger(json);
  if (type.kind === "float") return typeof json === "number";
  if (type.kind === "list") return Array.isArray(json);
  if (type.kind !== "record") return true;
  return isObject(json) && type.fields.every((field) => field.type.kind === "optional" || field.name in json);
}

/** Records first, by how many of their fields the object has, and then by how few it lacks. */
function byFieldsPresent(candidates: Candidate[], json: Record<string, unknown>): Candidate[] {
  const ranked = candidates.map((candidate) => {
    const fields = candidate.type.kind === "record" ? candidate.type.fields : [];
    const present = fields.filter(({ name }) => getField(json, name) !== undefined).length;
    return { candidate, present, absent: fields.length - present };
  });
  return ranked.sort((a, b) => b.present - a.present || a.absent - b.absent).map(({ candidate }) => candidate);
}

/** Higher for a type that keeps more or takes less: Int is above Float, and `List<{a, b}>` above `List<{a}>`. */
function detailOf(type: Type): number {
  switch (type.kind) {
    case "any":
      return 0;
    case "float":
      return 0.5;
    case "list":
      return 1 + detailOf(type.item);
    case "optional":
      return detailOf(type.item) * 0.9;
    case "map":
      return 0.25 + detailOf(type.value) / 2;
    case "record":
      return type.fields.reduce((sum, field) => sum + 1 + detailOf(field.type), 0);
    default:
      return 1;
  }
}

/** The same however the tag is spaced and whatever the order of its fields. */
function tagKey(tag: string): string {
  const words = tag.replace(/\b(Seq|Candidates)</g, "List<").match(/\w[\w-]*/g) ?? [];
  return words.sort().join(" ");
}
