/** A type of the language, as plain data. */
export type Type =
  | { kind: "string" | "int" | "float" | "boolean" }
  /** Any JSON, where a schema says no more. Everything fits it, and it fits only itself. */
  | { kind: "any" }
  /** No value: the items of `[]`. */
  | { kind: "never" }
  | { kind: "list"; item: Type }
  | { kind: "optional"; item: Type }
  | { kind: "map"; key: Type; value: Type }
  /** The values of an `open` record keep fields that it does not name. */
  | { kind: "record"; fields: Field[]; open?: true }
  /** Two or more, flattened and distinct, in an order that does not depend on how they were written. */
  | { kind: "union"; members: Type[] };

export interface Field {
  name: string;
  type: Type;
}

/** What the compiler knows of a module. */
export interface Signature {
  name: string;
  /** With one, it can be called as `namespace.name` too. */
  namespace?: string;
  description: string;
  /** `major.minor`. */
  version: string;
  tags: string[];
  /** A call may leave out trailing parameters that are optional. */
  params: Field[];
  returns: Type;
}
