import type { Span } from "../graph/graph.js";

// Chains are flat lists, so the depth of a tree is bounded by the limit on nesting however long they are.

/** Its text is empty where a name is missing. */
export interface Name {
  text: string;
  span: Span;
}

export type TypeSyntax = { span: Span } & (
  | { kind: "named"; name: Name; args: TypeSyntax[] }
  | { kind: "record"; fields: { name: Name; type: TypeSyntax }[] }
  | { kind: "union" | "merge"; parts: TypeSyntax[] }
);

export type Access = { span: Span } & (
  | { kind: "field"; name: Name; optional: boolean }
  | { kind: "projection"; names: Name[] }
);

export type Pattern = { span: Span } & (
  | { kind: "record"; names: Name[] }
  | { kind: "type"; type: TypeSyntax }
  | { kind: "rest" }
);

/** An option's value as it was written, whether or not the option takes such a value. */
export type Setting = { span: Span } & (
  | { kind: "flag" }
  | { kind: "word" | "number" | "duration"; text: string }
  | { kind: "rate"; count: string; per: string }
  | { kind: "form"; text: string; args: Setting[] }
  | { kind: "expression"; value: Expression }
);

export interface Option {
  name: Name;
  value: Setting;
}

export type Expression = { span: Span } & (
  | { kind: "missing" }
  | { kind: "literal"; type: "string" | "int" | "float" | "boolean"; value: string | number | boolean }
  | { kind: "interpolation"; parts: Expression[] }
  | { kind: "name"; name: Name }
  | { kind: "list"; items: Expression[] }
  | { kind: "record"; fields: { name: Name; value: Expression }[] }
  | { kind: "access"; target: Expression; steps: Access[] }
  | { kind: "call"; path: Name[]; args: Expression[]; options: Option[] }
  | { kind: "lambda"; params: { name: Name; type?: TypeSyntax }[]; body: Expression }
  | { kind: "not"; operand: Expression }
  | { kind: "negate"; operand: Expression }
  | Chain<"arithmetic" | "comparison" | "logic" | "coalesce" | "infix">
  | { kind: "guard"; value: Expression; condition: Expression }
  /** `if`, `when … then` or `branch`. */
  | { kind: "conditional"; arms: { condition: Expression; value: Expression }[]; otherwise: Expression }
  | { kind: "match"; scrutinee: Expression; arms: { pattern: Pattern; value: Expression }[] }
);

/** `a op b op c`, where the operators bind equally. */
type Chain<Kind> = Kind extends string ? { kind: Kind; first: Expression; links: Link[] } : never;

export interface Link {
  operator: Name;
  operand: Expression;
}

/** The expressions of one kind. */
export type Syntax<Kind extends Expression["kind"]> = Expression & { kind: Kind };

/** What names fields of some type. */
export type FieldOwner = Access | Pattern | Syntax<"record">;

export interface Annotation {
  name: Name;
  args: { name?: Name; value: Expression }[];
  span: Span;
}

/** A `broken` one has a syntax error, and holds what was read up to it. */
export type Declaration = { span: Span; broken: boolean } & (
  | { kind: "type"; name: Name; type: TypeSyntax }
  | { kind: "use"; path: Name[]; alias?: Name }
  | { kind: "input"; name: Name; type: TypeSyntax; annotations: Annotation[] }
  | { kind: "output"; name: Name; projection?: Access; annotations: Annotation[] }
  | { kind: "assignment"; name: Name; value: Expression }
  /** A line that is none of those. The names on it may have been meant as declarations. */
  | { kind: "unknown"; names: Name[] }
);

export const between = (first: Span, last: Span): Span => ({ start: first.start, end: last.end });

export const pathText = (path: Name[]): string => path.map((name) => name.text).join(".");
