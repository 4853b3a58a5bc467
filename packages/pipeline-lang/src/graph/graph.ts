import type { Type } from "../types/type.js";

/**
 * A value in a running graph is JSON with exactly the shape of its node's type, except that None is `null`, a map is a
 * list of `[key, value]`, and a union is `{ variant, value }`, where `variant` is an index into its members.
 */
export type Value = null | boolean | number | string | Value[] | { [field: string]: Value };

/** UTF-16 offsets into the source, end exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A computation with no effect, which needs all its arguments. What it does may depend on their types and its own. */
export type Pure =
  | { op: "literal"; value: Value }
  /** The arguments are the items. */
  | { op: "list" }
  /** The arguments are the fields of the node's type, in its order. */
  | { op: "record" }
  /** Of a record, or of each record in a list. */
  | { op: "field"; name: string }
  /** To the node's type, which the argument's type fits. It drops fields, so it is projection too. */
  | { op: "convert" }
  /** Records and lists of records, in any pairing. */
  | { op: "merge" }
  /** Merges a record into a list of records: the fields named here are lists, taken by position. */
  | { op: "merge-by-row"; fields: string[]; listFirst: boolean }
  /** Prints the arguments and joins them. */
  | { op: "interpolate" }
  /** The value inside a union or an optional, which is known to have the node's type. */
  | { op: "unwrap" }
  /** Selectors for `select`. True is 0 and false is 1; present is 0 and None is 1; a union's variant `n` is `arms[n]`. */
  | { op: "if" | "present" }
  | { op: "variant"; arms: number[] }
  /**
   * A function of the standard library by its short name, as `add` or `list-sum`; also `eq` and `ne` for any two values
   * of one type. A numeric function maps over the arguments that are lists. `filter`, `all` and `any` take the items and
   * the list of the predicate's answers.
   */
  | { op: "function"; name: string };

/** A call's `with` options. Times are in milliseconds. */
export interface CallOptions {
  retry?: number;
  timeout?: number;
  delay?: number;
  backoff?: "fixed" | "linear" | "exponential";
  /** A node of the call's own type, evaluated only when every attempt has failed. */
  fallback?: number;
  /** With `wrap`, the node's type is the union of the module's result and `{ error: String, module: String }`. */
  onError?: "propagate" | "skip" | "log" | "wrap";
  cache?: number;
  cacheBackend?: string;
  throttle?: { count: number; per: number };
  concurrency?: number;
  /** 0 to 100. */
  priority?: number;
}

export type Step =
  | { kind: "input"; name: string }
  | ({ kind: "pure" } & Pure)
  /** `module` is the qualified name. There is one argument for each parameter, already of its type. */
  | { kind: "call"; module: string; options: CallOptions }
  /** The first argument is an index into the others, of which only that one is evaluated. */
  | { kind: "select" }
  /** The list of `body`'s values, with `item` standing for each item of the one argument in turn. */
  | { kind: "each"; item: number; body: number }
  | { kind: "item" };

/** Nodes name each other by their index in the graph. */
export type Node = Step & {
  type: Type;
  /** Earlier nodes. */
  args: number[];
  /** The `item` node of the innermost lambda that this is part of: it then has a value for each item. */
  within?: number;
  span?: Span;
};

/** A checked program. A node is evaluated once, and only if an output or a value that is not lazy needs it. */
export interface Graph {
  nodes: Node[];
  inputs: { name: string; node: number; example?: unknown }[];
  /** The assignments, each with a node of its own. */
  values: { name: string; node: number; lazy: boolean }[];
  outputs: { name: string; node: number }[];
}
