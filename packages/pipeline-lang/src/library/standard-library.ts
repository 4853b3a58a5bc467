/** A function that every program can call. Its types are as a listing shows them: `Number` is Int or Float. */
export interface LibraryFunction {
  namespace: string;
  name: string;
  description: string;
  params: { name: string; type: string }[];
  returns: string;
}

type Row = [name: string, params: Record<string, string>, returns: string, description: string];

const numbers = { a: "Number", b: "Number" };
const booleans = { a: "Boolean", b: "Boolean" };
const list = { list: "List<T>" };
const tested = { items: "List<T>", predicate: "(T) => Boolean" };

const NAMESPACES: Record<string, Row[]> = {
  "stdlib.math": [
    ["add", numbers, "Number", "The sum."],
    ["subtract", numbers, "Number", "The first less the second."],
    ["multiply", numbers, "Number", "The product."],
    ["divide", numbers, "Number", "The quotient, cut toward zero for Ints. A zero divisor fails."],
    ["modulo", numbers, "Number", "The remainder, with the sign of the first. A zero divisor fails."],
    ["max", numbers, "Number", "The larger."],
    ["min", numbers, "Number", "The smaller."],
    ["abs", { value: "Number" }, "Number", "The number without its sign."],
    ["negate", { value: "Number" }, "Number", "The number with the other sign."],
    ["round", { value: "Number" }, "Int", "The nearest Int. Halves go up."],
  ],
  "stdlib.string": [
    ["concat", { a: "String", b: "String" }, "String", "One text after the other."],
    ["string-length", { value: "String" }, "Int", "The length of a text."],
    ["trim", { value: "String" }, "String", "The text without space at its ends."],
    ["upper", { value: "String" }, "String", "The text in capitals."],
    ["lower", { value: "String" }, "String", "The text in small letters."],
    ["contains", { value: "String", substring: "String" }, "Boolean", "Whether one text occurs in another."],
    [
      "split",
      { value: "String", substring: "String" },
      "List<String>",
      "The parts between separators, empty ones too.",
    ],
    ["join", { list: "List<String>", separator: "String" }, "String", "The texts with a separator between them."],
    ["replace", { value: "String", target: "String", replacement: "String" }, "String", "Replaces every occurrence."],
  ],
  "stdlib.list": [
    ["list-length", list, "Int", "The number of items."],
    ["list-sum", { list: "List<Number>" }, "Number", "The sum of the items."],
    ["list-is-empty", list, "Boolean", "Whether there are no items."],
    ["list-reverse", list, "List<T>", "The items, last first."],
    ["list-first", list, "T", "The first item. An empty list fails."],
    ["list-last", list, "T", "The last item. An empty list fails."],
    ["list-concat", { a: "List<T>", b: "List<T>" }, "List<T>", "One list after the other."],
    ["list-contains", { ...list, value: "T" }, "Boolean", "Whether an item equals the value."],
  ],
  "stdlib.collection": [
    ["filter", tested, "List<T>", "The items that pass a test."],
    ["map", { items: "List<T>", transform: "(T) => U" }, "List<U>", "A lambda's value for each item."],
    ["all", tested, "Boolean", "Whether no item fails a test."],
    ["any", tested, "Boolean", "Whether some item passes a test."],
  ],
  "stdlib.compare": [
    ["gt", numbers, "Boolean", "Whether the first is greater."],
    ["lt", numbers, "Boolean", "Whether the first is less."],
    ["gte", numbers, "Boolean", "Whether the first is greater or equal."],
    ["lte", numbers, "Boolean", "Whether the first is less or equal."],
    ["eq-int", numbers, "Boolean", "Whether two numbers are equal."],
    ["eq-string", { a: "String", b: "String" }, "Boolean", "Whether two texts are equal."],
  ],
  "stdlib.bool": [
    ["and", booleans, "Boolean", "Whether both are true."],
    ["or", booleans, "Boolean", "Whether either is true."],
    ["not", { value: "Boolean" }, "Boolean", "The opposite."],
  ],
  "stdlib.convert": [
    ["to-string", { value: "Number" }, "String", "A number as text."],
    ["to-int", { value: "Number" }, "Int", "A number without its fraction."],
    ["to-float", { value: "Number" }, "Float", "A number as a Float."],
  ],
  stdlib: [["identity", { value: "T" }, "T", "The value itself."]],
};

/**
 * The functions that are part of the language. `log` and `now` have effects, so they are modules instead.
 *
 * @example
 * standardLibrary.filter(({ namespace }) => namespace === "stdlib.bool").map(({ name }) => name); // ["and", "or", "not"]
 */
export const standardLibrary: readonly LibraryFunction[] = Object.entries(NAMESPACES).flatMap(([namespace, rows]) =>
  rows.map(([name, params, returns, description]) => ({
    namespace,
    name,
    description,
    params: Object.entries(params).map(([param, type]) => ({ name: param, type })),
    returns,
  })),
);
