import { createContext, type Operation, run, type Scope, type Task, useScope } from "effection";

/**
 * Starts a task that sees the scope's contexts but does not end with it. Whoever detaches a task must halt it.
 * Effection cannot list a scope's contexts, so this reads the field that holds them.
 */
export function detach<T>(from: Scope, operation: () => Operation<T>): Task<T> {
  const { contexts } = from as Scope & { contexts?: Record<string, unknown> };
  return run(function* () {
    const scope = yield* useScope();
    for (const name in contexts) {
      if (!name.startsWith("@effection/")) scope.set(createContext(name), contexts[name]);
    }
    return yield* operation();
  });
}
