import type { ArgsOf, OperationSpecs, ResultOf } from "./operation.js";

declare const result: unique symbol;

/** A call written down as plain data. Nothing happens until it is given to `invoke`. */
export interface Invocation<Result = unknown, Args = unknown> {
  readonly effectId: string;
  readonly data: Args;
  /** Exists only for the compiler. */
  readonly [result]?: Result;
}

export interface AgentDeclaration<Ops extends OperationSpecs = OperationSpecs> {
  readonly id: string;
  readonly operations: Ops;
}

/** A declaration with a method for each operation, which builds its invocation. */
export type DeclaredAgent<Ops extends OperationSpecs> = AgentDeclaration<Ops> & {
  readonly [Name in keyof Ops]: (args: ArgsOf<Ops[Name]>) => Invocation<ResultOf<Ops[Name]>, ArgsOf<Ops[Name]>>;
};

/**
 * Declares what an agent can do, and nothing of how or where.
 * @example
 * const Tides = agent("tides", { height: operation<{ port: string }, number>() });
 * Tides.height({ port: "Brest" }); // { effectId: "tides.height", data: { port: "Brest" } }
 */
export function agent<Ops extends OperationSpecs>(id: string, operations: Ops): DeclaredAgent<Ops> {
  checkAgentId(id);
  const methods = Object.keys(operations).map((name) => {
    if (name === "" || name === "id" || name === "operations") {
      throw new TypeError(`Agent '${id}' cannot have an operation named '${name}'.`);
    }
    const effectId = `${id}.${name}`;
    return [name, (data: unknown): Invocation => ({ effectId, data })];
  });
  return { ...Object.fromEntries(methods), id, operations };
}

/** An effect id splits at its first dot, so an id with a dot could never be reached. */
export function checkAgentId(id: string): void {
  if (id === "" || id.includes(".")) throw new TypeError(`An agent's id must be non-empty and without dots: '${id}'.`);
}
