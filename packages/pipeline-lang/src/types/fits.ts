import { fieldType, presentType, type RecordType } from "./build.js";
import { measure } from "./measure.js";
import type { Type } from "./type.js";

const WORTH_REMEMBERING = 32;

type Relation = (from: Type, to: Type) => boolean;

/**
 * Whether a value of one type can be given where another is wanted. Beyond subtyping, a record may lack fields that
 * are optional, and it fits `Map<String, V>` if each of its fields fits `V`.
 *
 * @example
 * fits({ kind: "int" }, { kind: "optional", item: { kind: "float" } }); // true
 */
export const fits: Relation = relation(true);

/** As `fits`, but a record must have every field that is wanted, and is not a map. */
export const isSubtype: Relation = relation(false);

function relation(lenient: boolean): Relation {
  // Types share their parts, so without this a comparison would walk the same pair many times.
  const known = new WeakMap<Type, WeakMap<Type, boolean>>();

  function holds(from: Type, to: Type): boolean {
    if (from === to || from.kind === "never" || to.kind === "any") return true;
    if (from.kind === "union") return from.members.every((member) => holds(member, to));
    switch (to.kind) {
      case "union":
        return to.members.includes(from) || to.members.some((member) => holds(from, member));
      case "optional":
        return holds(presentType(from), to.item);
      case "list":
        return from.kind === "list" && holds(from.item, to.item);
      case "map":
        if (from.kind === "map")
          return holds(from.key, to.key) && holds(to.key, from.key) && holds(from.value, to.value);
        if (!lenient || from.kind !== "record" || to.key.kind !== "string") return false;
        return from.fields.every((field) => holds(field.type, to.value));
      case "record":
        return from.kind === "record" && holdsForRecords(from, to);
      case "float":
        return from.kind === "float" || from.kind === "int";
      default:
        return from.kind === to.kind;
    }
  }

  function holdsForRecords(from: RecordType, to: RecordType): boolean {
    if (measure(to).parts < WORTH_REMEMBERING) return holdsForFields(from, to);
    const answers = known.get(from) ?? new WeakMap<Type, boolean>();
    const answer = answers.get(to) ?? holdsForFields(from, to);
    known.set(from, answers.set(to, answer));
    return answer;
  }

  function holdsForFields(from: RecordType, to: RecordType): boolean {
    return to.fields.every(({ name, type }) => {
      const given = fieldType(from, name);
      return given ? holds(given, type) : lenient && type.kind === "optional";
    });
  }

  return holds;
}
