export type EnvNode<T extends string | number | boolean = string | number | boolean> =
  | { tisyn_config: "env"; mode: "optional"; name: string; default: T }
  | { tisyn_config: "env"; mode: "required" | "secret"; name: string };

/** A string, or the variable that holds it. */
export type Text = string | EnvNode<string>;
/** A number, or the variable that holds it. */
export type Count = number | EnvNode<number>;

export type Node<Tag extends string, Kind extends string, Fields> = { tisyn_config: Tag; kind: Kind } & Fields;

/** A descriptor's type once its tags are gone and its variables are read. */
export type Resolved<T> = T extends { tisyn_config: "env" }
  ? T extends { default: infer Value }
    ? Value
    : never
  : T extends readonly (infer Item)[]
    ? Resolved<Item>[]
    : T extends object
      ? { [Key in keyof T as Exclude<Key, "tisyn_config">]: Resolved<T[Key]> }
      : T;

/** Tags the fields, leaving out those that are undefined. */
export function tagged<T>(tag: string, fields: object): T {
  return { tisyn_config: tag, ...Object.fromEntries(Object.entries(fields).filter(([, v]) => v !== undefined)) } as T;
}

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
