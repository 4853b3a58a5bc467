import { compile, getRegisteredFunctions, type JSONValue, TreeInterpreter } from "@jmespath-community/jmespath";
import { createMeasure, isObject, valueAt } from "../data.js";
import { limits } from "../limits.js";
import { messageOf, StageError } from "../stage-error.js";
import { now } from "../templates/scope.js";
import { overrides } from "./functions.js";

type Interpreter = typeof TreeInterpreter;
type Expression = ReturnType<typeof compile>;

/** The library exports only its shared instance, whose functions belong to the whole process. */
const Interpreter = TreeInterpreter.constructor as new () => Interpreter;

export const functionNames: ReadonlySet<string> = new Set([...getRegisteredFunctions(), "now"]);

/** Units of work for a step of the interpreter, and for a `let`, against one for each character or item handled. */
const STEP = 20;
const SCOPE = 2000;

/** The functions whose work grows with all that is inside their arguments. */
const DEEP = new Set(["contains", "join", "max", "min", "sort", "sort_by", "to_string"]);

export function parseQuery(text: string): Expression {
  if (text.length > limits.expressionLength) {
    throw new StageError("LimitError", `an expression has at most ${limits.expressionLength} characters`);
  }
  try {
    return compile(text);
  } catch (error) {
    const reason = error instanceof RangeError ? "it is nested too deeply" : messageOf(error);
    throw new StageError("TransformError", `invalid JMESPath: ${reason}`);
  }
}

/** The names of the functions that an expression calls. */
export function calledBy(expression: unknown): string[] {
  if (Array.isArray(expression)) return expression.flatMap(calledBy);
  if (!isObject(expression) || expression.type === "Literal") return [];
  const inner = Object.values(expression).flatMap(calledBy);
  return expression.type === "Function" ? [String(expression.name), ...inner] : inner;
}

/** Evaluates JMESPath with `now()`, on own fields only, within the limits on work and size. */
export function query(text: string, data: unknown): unknown {
  const expression = parseQuery(text);
  const measure = createMeasure();
  const deadline = performance.now() + limits.queryMs;
  let [work, steps] = [0, 0];

  function spend(units: number): void {
    work += units;
    // The clock catches what is not counted, such as testing a huge object for emptiness again and again.
    const isLate = ++steps % 256 === 0 && performance.now() > deadline;
    if (isLate || work > limits.queryWork) throw new StageError("LimitError", "the expression takes too much work");
  }

  function guard(interpreter: Interpreter): Interpreter {
    const { runtime } = interpreter;
    const visit = interpreter.visit.bind(interpreter);
    const withScope = interpreter.withScope.bind(interpreter);
    const callFunction = runtime.callFunction.bind(runtime);
    const apply = (node: unknown, item: unknown): unknown => interpreter.visit(node as Expression, item as JSONValue);

    interpreter.withScope = (scope) => {
      spend(SCOPE);
      return guard(withScope(scope));
    };
    interpreter.visit = (node, value) => {
      spend(STEP);
      if (node.type === "Field") return (isObject(value) ? valueAt(value, [node.name]) : null) as JSONValue;
      if (node.type === "Comparator") {
        const [left, right] = [apply(node.left, value), apply(node.right, value)];
        spend(Math.min(measure(left), measure(right)));
        return visit({ ...node, left: literal(left), right: literal(right) }, value);
      }
      if (node.type === "Slice") spend(breadth(value));
      const result =
        node.type === "MultiSelectHash"
          ? (Object.fromEntries(node.children.map((child) => [child.name, apply(child.value, value)])) as JSONValue)
          : (visit(node, value) ?? null);
      if (node.type === "Flatten") spend(STEP * breadth(result));
      if (node.type !== "ExpressionReference") measure(result);
      return result;
    };
    runtime.callFunction = (name, args) => {
      if (!functionNames.has(name)) throw new Error(`Unknown function: ${name}()`);
      if (name === "now") return now();
      for (const argument of args) spend(DEEP.has(name) ? measure(argument) : breadth(argument));
      const override = overrides.get(name)?.(args, apply) as JSONValue | undefined;
      const result = override === undefined ? callFunction(name, args) : override;
      spend(breadth(result));
      return result;
    };
    return interpreter;
  }

  try {
    return guard(new Interpreter()).search(expression, data as JSONValue);
  } catch (error) {
    throw error instanceof StageError ? error : new StageError("TransformError", messageOf(error));
  }
}

function literal(value: unknown): Expression {
  return { type: "Literal", value: value as JSONValue };
}

function breadth(value: unknown): number {
  if (isObject(value)) return Object.keys(value).length;
  return typeof value === "string" || Array.isArray(value) ? value.length : 0;
}
