/** What a constructor takes: the node without its tag, and with the fields that it fills in left optional. */
export type Fields<Node, Filled extends keyof Node = never> = Omit<Node, "tisyn_spec" | Filled> &
  Partial<Pick<Node, Filled>>;

/** Copies the fields that have a value, so that a node equals its own JSON. */
export function present<T extends object>(fields: T): T {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined)) as T;
}

/** Makes a node from its fields, with `[]` for each of the named lists that was left out. */
export function build<Node>(tag: string | undefined, fields: object, lists: readonly (keyof Node)[] = []): Node {
  const empty = Object.fromEntries(lists.map((name) => [name, []]));
  return present({ ...empty, ...present(fields), tisyn_spec: tag }) as Node;
}
