import { limitType, type Term } from "../graph/builder.js";
import type { Name, Syntax } from "../syntax/tree.js";
import { fieldType, listOf, NEVER, type RecordType, recordOf, shapeFor } from "../types/build.js";
import { fits } from "../types/fits.js";
import type { Type } from "../types/type.js";
import { join } from "../types/union.js";
import type { Checked, Context } from "./context.js";
import { checkExpression } from "./expression.js";
import { allKnown } from "./type-syntax.js";

/** The one type of several values: what is wanted of them if they all fit it, and otherwise their join. */
export function commonType(terms: Term[], wanted?: Type): Type {
  if (wanted && terms.every((term) => fits(term.type, wanted))) return wanted;
  return terms.reduce((joined, term) => limitType(join(joined, term.type)), NEVER);
}

export function checkList(context: Context, syntax: Syntax<"list">, wanted?: Type): Checked {
  const target = wanted && shapeFor("list", wanted);
  const wantedItem = target?.kind === "list" ? target.item : target?.kind === "any" ? target : undefined;
  const items = syntax.items.map((item) => checkExpression(context, item, wantedItem));
  if (!allKnown(items)) return undefined;
  const type = commonType(items, wantedItem);
  const converted = items.map((item) => context.build.convert(item, type));
  return context.build.pure({ op: "list" }, listOf(type), converted);
}

export function checkRecord(context: Context, syntax: Syntax<"record">, wanted?: Type): Checked {
  const target = wanted && shapeFor("record", wanted);
  if (target) context.findings?.holders.set(syntax, target);
  const names = syntax.fields.map(({ name }) => name);
  const terms = syntax.fields.map(({ name, value }) => checkExpression(context, value, wantedField(target, name.text)));
  if (target?.kind === "record") warnOfTypos(context, names, target);
  if (!context.distinct(names, "field") || !allKnown(terms)) return undefined;
  const fields = terms.map(({ type }, index) => ({ name: names[index]?.text ?? "", type }));
  const perRowFields = fields.filter((_, index) => terms[index]?.perRow).map(({ name }) => name);
  const { index, type } = context.build.pure({ op: "record" }, recordOf(fields), terms);
  return { index, type, perRowFields };
}

function wantedField(target: Type | undefined, name: string): Type | undefined {
  if (target?.kind === "record") return fieldType(target, name);
  return target?.kind === "map" ? target.value : target?.kind === "any" ? target : undefined;
}

/** Extra fields are allowed, so a misspelt optional one would otherwise go unnoticed. */
function warnOfTypos(context: Context, names: Name[], target: RecordType): void {
  const unknown = names.filter(({ text }) => !fieldType(target, text));
  if (unknown.length === 0) return;
  const given = new Set(names.map(({ text }) => text));
  for (const { text, span } of unknown) {
    const near = context.near(text, () => target.fields.map(({ name }) => name).filter((name) => !given.has(name)));
    const fate = target.open ? "is passed on as it is" : "is dropped";
    if (near.length > 0) context.report("W002", `The field '${text}' is not expected here, and ${fate}`, span, near);
  }
}
