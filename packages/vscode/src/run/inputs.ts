import { isDeepStrictEqual } from "node:util";

/** A type as `constellation/getInputSchema` gives it. */
export interface InputType {
  kind: string;
  name?: string;
  elementType?: InputType;
  keyType?: InputType;
  members?: InputType[];
  fields?: { name: string; type: InputType }[];
}

export interface Input {
  name: string;
  type: InputType;
  example?: unknown;
}

/** What was typed for the last run, and the inputs that the program had then. */
export interface Answer {
  inputs: Input[];
  values: Record<string, unknown>;
}

const BLANKS = new Map<string | undefined, unknown>([
  ["String", ""],
  ["Int", 0],
  ["Float", 0],
  ["Boolean", false],
]);

/** For each input: its last value while its declaration stands, or else its example, or else a blank of its type. */
export function suggestInputs(inputs: Input[], last?: Answer): Record<string, unknown> {
  const before = new Map(last?.inputs.map((input) => [input.name, input]));
  return Object.fromEntries(
    inputs.map(({ name, type, example }) => {
      const old = before.get(name);
      const stands = isDeepStrictEqual([old?.type, old?.example], [type, example]);
      if (stands && last && Object.hasOwn(last.values, name)) return [name, last.values[name]];
      return [name, example === undefined ? blankOf(type) : example];
    }),
  );
}

/** A list has one item, which shows the shape of the others. */
function blankOf(type: InputType | undefined): unknown {
  switch (type?.kind) {
    case "primitive":
      return BLANKS.get(type.name) ?? null;
    case "list":
      return [blankOf(type.elementType)];
    case "record":
      return Object.fromEntries((type.fields ?? []).map((field) => [field.name, blankOf(field.type)]));
    case "map":
      return type.keyType?.name === "String" ? {} : [];
    case "union":
      return blankOf(type.members?.[0]);
    default:
      return null;
  }
}

/** Why this text cannot be sent as inputs, if it cannot. Their types are the server's to check. */
export function faultIn(text: string): string | undefined {
  try {
    const value: unknown = JSON.parse(text, (_, part) => {
      // It would be sent as null.
      if (typeof part === "number" && !Number.isFinite(part)) throw new Error("a number is too large");
      return part;
    });
    const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
    return isObject ? undefined : 'Give an object, such as {"name": "value"}.';
  } catch (error) {
    return `Cannot read this as JSON: ${(error as Error).message.replaceAll("](", "] (")}`;
  }
}
