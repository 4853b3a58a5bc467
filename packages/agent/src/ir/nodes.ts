/** A function in the IR: plain JSON, so it can be sent to another process. */
export interface IrFunction {
  readonly tisyn: "fn";
  readonly params: readonly string[];
  readonly body: unknown;
}

export interface IrEval {
  readonly tisyn: "eval";
  readonly id: string;
  readonly data: unknown;
}

export type IrNode =
  | IrFunction
  | IrEval
  | { readonly tisyn: "ref"; readonly name: string }
  | { readonly tisyn: "quote"; readonly expr: unknown };

export type Fields = Record<string, unknown>;

const TAGS = new Set<unknown>(["fn", "ref", "quote", "eval"]);
const BINARY = ["add", "sub", "mul", "div", "mod", "gt", "gte", "lt", "lte", "eq", "neq", "and", "or"];

/** The fields of each structural operation that hold an expression, or a list of them. `construct` takes any. */
const EXPRESSION_FIELDS = new Map<string, readonly string[]>([
  ...BINARY.map((id): [string, string[]] => [id, ["a", "b"]]),
  ["not", ["a"]],
  ["neg", ["a"]],
  ["let", ["value", "body"]],
  ["seq", ["exprs"]],
  ["if", ["condition", "then", "else"]],
  ["while", ["condition", "exprs"]],
  ["call", ["fn", "args"]],
  ["get", ["obj"]],
  ["construct", []],
  ["array", ["items"]],
  ["concat", ["parts"]],
  ["concat-arrays", ["arrays"]],
  ["merge-objects", ["objects"]],
  ["throw", ["message"]],
  ["try", ["body", "catchBody", "finally"]],
]);
const LISTS = new Set(["exprs", "args", "items", "parts", "arrays", "objects"]);

export function isRecord(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Gives a value as a node if it has one of the four tags. Anything else is a literal. */
export function asNode(value: unknown): IrNode | undefined {
  return isRecord(value) && TAGS.has(value.tisyn) ? (value as unknown as IrNode) : undefined;
}

export function isStructural(id: string): boolean {
  return EXPRESSION_FIELDS.has(id);
}

/** The fields of a structural operation that has been validated. */
export function fieldsOf({ data }: IrEval): Fields {
  const { expr } = data as { expr: unknown };
  return isRecord(expr) ? expr : {};
}

/** Gives a structural operation's fields with each of their expressions replaced. */
export function mapExpressions(node: IrEval, replace: (expression: unknown, field: string) => unknown): Fields {
  const anyKey = node.id === "construct";
  const entries = Object.entries(fieldsOf(node)).map(([key, value]) => {
    if (!anyKey && !EXPRESSION_FIELDS.get(node.id)?.includes(key)) return [key, value];
    const isList = !anyKey && LISTS.has(key) && Array.isArray(value);
    return [key, isList ? value.map((item) => replace(item, key)) : replace(value, key)];
  });
  return Object.fromEntries(entries);
}

export function structural(id: string, fields: Fields): IrEval {
  return { tisyn: "eval", id, data: { tisyn: "quote", expr: fields } };
}
