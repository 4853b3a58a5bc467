import type { Type } from "@earthcloud/pipeline-lang";
import { InputError } from "../../engine/input-error.js";
import { createMeasure, isObject, valueAt } from "../data.js";
import type { InputSchema, Property } from "../document/input-schema.js";
import type { Source } from "../document/source.js";
import { messageOf } from "../stage-error.js";
import type { Step } from "./steps.js";

/** The graph's input for whatever else the caller gave. It exists only where a stage reads `{{input}}` whole. */
const OTHER_INPUTS = "(other inputs)";

const ANYTHING: Type = { kind: "optional", item: { kind: "any" } };

/** The graph's inputs: the schema's properties, and any other that a template names. */
export function planInputs(source: Source, schema: InputSchema, steps: Iterable<Step>): Map<string, Property> {
  const inputs = new Map(schema.properties);
  for (const { references } of steps) {
    for (const { value, path } of references) {
      if (value.from !== "input") continue;
      const [name = OTHER_INPUTS] = value.keys;
      if (inputs.has(name)) continue;
      inputs.set(name, { type: ANYTHING });
      if (name !== OTHER_INPUTS && schema.properties.size > 0) {
        source.warn("E007", `The input schema has no property '${name}'`, path, {
          name,
          among: schema.properties.keys(),
        });
      }
    }
  }
  return inputs;
}

/** The names of the inputs that these stages read. */
export function inputsReadBy(steps: Iterable<Step>, inputs: Map<string, Property>): Set<string> {
  const references = [...steps].flatMap((step) => step.references);
  const names = new Set(
    references.flatMap(({ value }) => (value.from === "input" ? [value.keys[0] ?? OTHER_INPUTS] : [])),
  );
  return names.has(OTHER_INPUTS) ? new Set(inputs.keys()) : names;
}

/** Checks what a caller gave, and sorts it into the graph's inputs. Null, for an optional property, is leaving it out. */
export function prepareInputs(
  given: Record<string, unknown>,
  schema: InputSchema,
  inputs: Map<string, Property>,
): Record<string, unknown> {
  try {
    createMeasure()(given);
  } catch (error) {
    throw new InputError(`Invalid input: ${messageOf(error)}`);
  }
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  const present = entries.filter(([name, value]) => value !== null || inputs.get(name)?.type.kind !== "optional");
  const checked = schema.check(Object.fromEntries(present));
  const named = present.filter(([name]) => inputs.has(name) && name !== OTHER_INPUTS);
  const prepared = Object.fromEntries(named.map(([name, value]) => [name, valueAt(checked, [name]) ?? value]));
  const others = entries.filter(([name]) => !Object.hasOwn(prepared, name));
  if (inputs.has(OTHER_INPUTS) && others.length > 0) prepared[OTHER_INPUTS] = Object.fromEntries(others);
  return prepared;
}

/** Puts the graph's inputs together again as `{{input}}`, with defaults. */
export function assembleInput(values: [string, unknown][], inputs: Map<string, Property>): Record<string, unknown> {
  const others = values.find(([name]) => name === OTHER_INPUTS)?.[1];
  const named = values.flatMap(([name, given]) => {
    const property = inputs.get(name);
    const value = given ?? structuredClone(property?.default) ?? null;
    return name === OTHER_INPUTS || (value === null && property?.type.kind === "optional") ? [] : [[name, value]];
  });
  return { ...(isObject(others) && others), ...Object.fromEntries(named) };
}
