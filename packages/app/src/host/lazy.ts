import {
  type AgentDeclaration,
  type ImplementationHandlers,
  implementAgent,
  type OperationSpecs,
} from "@earthcloud/agent";
import { type Operation, scoped, suspend, useScope, withResolvers } from "effection";

export type Lazy<T> = () => Operation<T>;

/** Gives its value without the turn through the scheduler that even a settled operation takes. */
const constant = <T>(value: T): Operation<T> => ({
  [Symbol.iterator]: () => ({ next: () => ({ done: true, value }) }),
});

/** A resource that opens on first use and lasts as long as the calling scope. After a failure the next use tries again. */
export function* useLazy<T>(open: () => Operation<T>): Operation<Lazy<T>> {
  const scope = yield* useScope();
  let opening: Operation<T> | undefined;
  return () => {
    if (opening) return opening;
    const { operation, resolve, reject } = withResolvers<T>();
    opening = operation;
    scope.run(function* () {
      try {
        yield* scoped(function* () {
          const value = yield* open();
          opening = constant(value);
          resolve(value);
          yield* suspend();
        });
      } catch (error) {
        opening = undefined;
        reject(error as Error);
      }
    });
    return operation;
  };
}

/** Installs an agent whose code and models load on its first call, so that a command pays only for what it uses. */
export function* installLazily<Ops extends OperationSpecs>(
  declaration: AgentDeclaration<Ops>,
  open: () => Operation<ImplementationHandlers<Ops>>,
): Operation<Lazy<unknown>> {
  const opened = yield* useLazy(open);
  const forwarding = Object.keys(declaration.operations).map((name) => [
    name,
    function* (input: unknown): Operation<unknown> {
      const handler = (yield* opened())[name] as (input: unknown) => Operation<unknown>;
      return yield* handler(input);
    },
  ]);
  yield* implementAgent(declaration, Object.fromEntries(forwarding)).install();
  return opened;
}
