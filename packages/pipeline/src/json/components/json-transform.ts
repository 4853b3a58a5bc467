import { lift } from "effection";
import { z } from "zod";
import { createMeasure, keysOf, mapFields, valueAt } from "../data.js";
import { calledBy, functionNames, parseQuery, query } from "../query/query.js";
import { spliceIntoQuery } from "../query/splice.js";
import { messageOf, StageError } from "../stage-error.js";
import { type Action, checkSettings, parseSettings } from "./component.js";

const schema = z.object({
  data: z.unknown().optional(),
  expression: z.string().optional(),
  mapping: z.record(z.string(), z.string()).optional(),
  defaults: z.record(z.string(), z.unknown()).optional(),
});

const NEEDS = "json_transform needs 'expression' or 'mapping'";

/** Reshapes `data` with a JMESPath expression, or with a table of dotted paths. */
export const jsonTransform: Action = {
  name: "json_transform",
  spellings: { jmespath_expression: "expression" },
  splices: { expression: spliceIntoQuery },
  alias: "result",
  check(settings, source) {
    checkSettings("json_transform", schema, settings, source);
    const { expression, mapping, defaults } = settings.fields;
    if (!expression && !mapping && !defaults) source.error("E015", NEEDS, settings.pathOf());
    if (expression?.kind !== "constant" || typeof expression.value !== "string") return;
    const path = settings.pathOf("expression");
    try {
      for (const name of new Set(calledBy(parseQuery(expression.value)))) {
        if (!functionNames.has(name))
          source.error("E002", `Undefined function: ${name}`, path, { name, among: functionNames });
      }
    } catch (error) {
      source.error("E016", `Bad value for 'expression': ${messageOf(error)}`, path);
    }
  },
  run: lift((config: Record<string, unknown>) => {
    const { data = null, expression, mapping, defaults } = parseSettings(schema, config);
    const value = typeof data === "string" ? parsed(data) : data;
    if (expression !== undefined) return query(expression, value);
    if (!mapping && !defaults) throw new StageError("ValidationError", NEEDS);
    const mapped = mapFields(
      mapping ?? {},
      (path, field) => valueAt(value, keysOf(path)) ?? valueAt(defaults, [field]),
    );
    const result = { ...defaults, ...mapped };
    createMeasure()(result);
    return result;
  }),
};

/** Text that is not JSON is itself the data. */
function parsed(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\uFEFF/, ""));
  } catch {
    return text;
  }
}
