import type { Value } from "../graph/graph.js";
import type { Type } from "../types/type.js";
import { conversion } from "./convert.js";
import { equality } from "./equal.js";
import { joinPrinted, printValue } from "./interpolate.js";
import { type Budget, reserveList, reserveString, textCost, ValueError } from "./limits.js";
import { type Binary, checkNumber, lift, numericFunctions } from "./numbers.js";
import { ANY } from "./shapes.js";
import { countCharacters, replaceText, splitText } from "./text.js";

export type Evaluate = (args: Value[], budget: Budget) => Value;

/** The compiler has checked the arguments, so each body states the shapes that it takes. */
type Body = (args: never, budget: Budget) => Value;

/** The standard library's function of this name, for arguments and a result of these types. */
export function libraryFunction(name: string, types: Type[], result: Type): Evaluate {
  const scalar = scalarFunction(name);
  if (scalar) {
    const apply = lift(name, types, result, scalar);
    return (args, budget) => apply(args[0] as Value, args[1] as Value, budget);
  }
  const body = plainFunctions.get(name) ?? typedFunction(name, types, result);
  return body as Evaluate;
}

/** The functions that map over lists. */
function scalarFunction(name: string): ((types: Type[], result: Type) => Binary) | undefined {
  if (name === "to-string") {
    return ([type = ANY]) =>
      (value, _, budget) =>
        printValue(value, type, budget);
  }
  if (name === "eq" || name === "ne") {
    return ([left = ANY, right = ANY]) => {
      const equal = equality(left, right);
      return name === "eq" ? equal : (a, b, budget) => !equal(a, b, budget);
    };
  }
  const compute = numericFunctions.get(name);
  if (!compute) return undefined;
  return (_, result) => {
    const whole = result.kind === "int";
    return (a, b) => {
      const answer = compute(a as number, b as number, whole);
      return typeof answer === "number" ? checkNumber(answer, whole, name) : answer;
    };
  };
}

function readText(text: string, budget: Budget): string {
  budget.spend(textCost(text.length));
  return text;
}

/** A change of case can lengthen a text, as from ß to SS. */
function keepText(text: string, budget: Budget): string {
  reserveString(text.length, budget);
  return text;
}

function readList<T>(list: T[], budget: Budget): T[] {
  reserveList(list.length, budget);
  return list;
}

function endOf(list: Value[], index: number, name: string): Value {
  if (list.length === 0) throw new ValueError(`Cannot take ${name} of an empty list`);
  return list.at(index) as Value;
}

const plainFunctions: ReadonlyMap<string, Body> = new Map(
  Object.entries<Body>({
    identity: ([value]: [Value]) => value,
    and: ([a, b]: [boolean, boolean]) => a && b,
    or: ([a, b]: [boolean, boolean]) => a || b,
    not: ([value]: [boolean]) => !value,
    "eq-string": ([a, b]: [string, string], budget) => readText(a, budget) === b,
    concat: ([a, b]: [string, string], budget) => {
      reserveString(a.length + b.length, budget);
      return a + b;
    },
    "string-length": ([text]: [string], budget) => countCharacters(text, budget),
    trim: ([text]: [string], budget) => readText(text, budget).trim(),
    upper: ([text]: [string], budget) => keepText(readText(text, budget).toUpperCase(), budget),
    lower: ([text]: [string], budget) => keepText(readText(text, budget).toLowerCase(), budget),
    contains: ([text, part]: [string, string], budget) => readText(text, budget).includes(part),
    split: ([text, separator]: [string, string], budget) => splitText(text, separator, budget),
    replace: ([text, target, by]: [string, string, string], budget) => replaceText(text, target, by, budget),
    "list-length": ([list]: [Value[]]) => list.length,
    "list-is-empty": ([list]: [Value[]]) => list.length === 0,
    "list-reverse": ([list]: [Value[]], budget) => readList(list, budget).toReversed(),
    "list-first": ([list]: [Value[]]) => endOf(list, 0, "list-first"),
    "list-last": ([list]: [Value[]]) => endOf(list, -1, "list-last"),
    filter: ([items, answers]: [Value[], boolean[]], budget) => readList(items, budget).filter((_, at) => answers[at]),
    all: ([, answers]: [Value[], boolean[]], budget) => !readList(answers, budget).includes(false),
    any: ([, answers]: [Value[], boolean[]], budget) => readList(answers, budget).includes(true),
  }),
);

/** The functions on lists whose work depends on the type of the items. */
function typedFunction(name: string, [first = ANY, second = ANY]: Type[], result: Type): Body {
  const itemType = first.kind === "list" ? first.item : ANY;
  switch (name) {
    case "join":
      return ([list, separator]: [Value[], string], budget) =>
        joinPrinted(list, (item) => printValue(item, itemType, budget), separator, budget);
    case "list-sum":
      return ([list]: [number[]], budget) =>
        readList(list, budget).reduce((sum, item) => checkNumber(sum + item, result.kind === "int", name), 0);
    case "list-contains": {
      const equal = equality(itemType, second);
      return ([list, value]: [Value[], Value], budget) => list.some((item) => equal(item, value, budget));
    }
    case "list-concat": {
      const [widenA, widenB] = [conversion(first, result), conversion(second, result)];
      return ([a, b]: [Value[], Value[]], budget) => {
        reserveList(a.length + b.length, budget);
        return (widenA(a, budget) as Value[]).concat(widenB(b, budget) as Value[]);
      };
    }
    default:
      throw new ValueError(`Undefined function: ${name}`);
  }
}
