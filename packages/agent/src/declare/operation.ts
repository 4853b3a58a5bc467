import type { z } from "zod";

declare const types: unique symbol;

/** What a pipeline's listings say of an operation. */
export interface OperationNotes {
  readonly description?: string;
  /** Whether a server offers its module at `/modules/{name}/invoke`. */
  readonly published?: boolean;
}

/** One operation of an agent: its types, and its schemas if it has any. */
export interface OperationSpec<Args = unknown, Result = unknown> extends OperationNotes {
  readonly input?: z.ZodType;
  readonly output?: z.ZodType;
  /** Exists only for the compiler. */
  readonly [types]?: { args: Args; result: Result };
}

/** An operation whose types come from its schemas. */
export interface SchemaOperationSpec<Input extends z.ZodType, Output extends z.ZodType>
  extends OperationSpec<z.output<Input>, z.output<Output>> {
  readonly input: Input;
  readonly output: Output;
}

export type OperationSpecs = Record<string, OperationSpec>;
export type ArgsOf<Spec> = Spec extends OperationSpec<infer Args, unknown> ? Args : never;
export type ResultOf<Spec> = Spec extends OperationSpec<unknown, infer Result> ? Result : never;

/**
 * Declares an operation, by schemas or by types alone. Schemas are enforced only where a call crosses a process
 * boundary or comes from a pipeline, so they should describe values and not transform them.
 * @example operation({ input: z.object({ port: z.string() }), output: z.number() })
 * @example operation<{ port: string }, number>()
 */
export function operation<Input extends z.ZodType, Output extends z.ZodType>(
  schemas: OperationNotes & {
    input: Input;
    output: Output;
  },
): SchemaOperationSpec<Input, Output>;
export function operation<Args = void, Result = void>(
  schemas?: OperationNotes & {
    input?: z.ZodType<Args>;
    output?: z.ZodType<Result>;
  },
): OperationSpec<Args, Result>;
export function operation(schemas: OperationSpec = {}): OperationSpec {
  return { ...schemas };
}
