import type { Context, Scope } from "effection";
import { api } from "effection/experimental";

/** Tells whether a task or a resource lives under `scope`, or any context but `allowed` has been set in it, from now on. */
export function watchLeftovers(scope: Scope, allowed: Context<unknown>): () => boolean {
  const children = new Set<Scope>();
  let changed = false;
  scope.around(api.Scope, {
    create([parent], next) {
      const made = next(parent);
      if (parent === scope) children.add(made[0]);
      return made;
    },
    destroy([ending], next) {
      if (!children.has(ending)) return next(ending);
      return (function* () {
        try {
          yield* next(ending);
        } finally {
          children.delete(ending);
        }
      })();
    },
    set([target, context, value], next) {
      if (target === scope && context !== allowed) changed = true;
      return next(target, context, value);
    },
  });
  // Adding the watch may itself have set a context.
  changed = false;
  return () => changed || children.size > 0;
}
