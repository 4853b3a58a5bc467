import type { Term } from "../graph/builder.js";
import type { Access, Name } from "../syntax/tree.js";
import { ANY, fieldType, listOf, optionalOf, type RecordType, recordOf, rowOf } from "../types/build.js";
import { briefType } from "../types/print.js";
import type { Type } from "../types/type.js";
import type { Checked, Context } from "./context.js";
import { DEFAULT_HINT, listed } from "./explain.js";
import { allKnown } from "./type-syntax.js";

/** Applies `.a`, `?.a` and `[a, b]` in turn to a value. */
export function checkAccess(context: Context, target: Checked, steps: Access[]): Checked {
  let term = target;
  for (const step of steps) {
    if (!term) break;
    context.findings?.holders.set(step, term.type);
    if (step.kind === "projection") term = project(context, term, step);
    else term = step.optional ? optionalField(context, term, step.name) : field(context, term, step.name);
  }
  return term;
}

const likeTarget = (target: Term, type: Type): Type => (target.type.kind === "list" ? listOf(type) : type);

function field(context: Context, target: Term, name: Name): Checked {
  const read = (type: Type): Term =>
    context.build.pure({ op: "field", name: name.text }, likeTarget(target, type), [target]);
  const inner = target.type.kind === "list" ? target.type.item : target.type;
  if (inner.kind === "any") return read(ANY);
  if (inner.kind === "record") {
    const type = lookUp(context, "E007", inner, name);
    return type && read(type);
  }
  const about = `field '${name.text}' of ${briefType(target.type)}`;
  if (target.type.kind !== "optional") {
    const hint = inner.kind === "union" ? "Use 'match' to tell its variants apart" : "Only a record has fields";
    return context.report("E015", `Cannot access ${about}. ${hint}`, name.span);
  }
  const row = rowOf(target.type.item);
  const hint = `${DEFAULT_HINT}, or read through it with '?.'`;
  if (row && !fieldType(row, name.text)) return notFound(context, "E015", row, name, `. ${hint}`);
  return context.report("E015", `Cannot access ${about}. ${hint}`, name.span);
}

function optionalField(context: Context, target: Term, name: Name): Checked {
  const { build } = context;
  const subject = build.convert(target, optionalOf(target.type));
  if (subject.type.kind !== "optional") return undefined;
  const value = field(context, build.pure({ op: "unwrap" }, subject.type.item, [subject]), name);
  if (!value) return undefined;
  const type = optionalOf(value.type);
  return build.select({ op: "present" }, subject, [value, build.literal(null, type)], type);
}

function project(context: Context, target: Term, { names, span }: Access & { kind: "projection" }): Checked {
  const row = rowOf(target.type);
  if (!row) {
    const hint = target.type.kind === "optional" ? DEFAULT_HINT : "Only a record or a list of records has fields";
    return context.report("E015", `Cannot project ${briefType(target.type)}. ${hint}`, span);
  }
  const fields = [...new Map(names.map((name) => [name.text, name])).values()].map((name) => {
    const type = lookUp(context, "E006", row, name);
    return type && { name: name.text, type };
  });
  if (!allKnown(fields)) return undefined;
  return context.build.pure({ op: "convert" }, likeTarget(target, recordOf(fields)), [target]);
}

function lookUp(context: Context, code: string, record: RecordType, name: Name): Type | undefined {
  return fieldType(record, name.text) ?? notFound(context, code, record, name);
}

function notFound(context: Context, code: string, { fields }: RecordType, { text, span }: Name, hint = ""): undefined {
  const what = code === "E006" ? "Invalid projection" : "Invalid field access";
  const message = `${what}: field '${text}' not found. Available fields: ${listed(fields, ({ name }) => name)}${hint}`;
  const suggestions = context.near(text, () => fields.map(({ name }) => name));
  return context.report(code, message, span, suggestions);
}
