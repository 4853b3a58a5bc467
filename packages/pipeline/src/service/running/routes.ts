import type { Queries } from "@earthcloud/database";
import type { Operation } from "effection";
import { runningCanary } from "../../store/canaries.js";
import { findName } from "../../store/names.js";
import { findProgram } from "../../store/programs.js";
import { revisionOf, type Store } from "../../store/store.js";
import { hashIn } from "../contract/fields.js";
import { useRounds } from "../rounds.js";

/** What a reference means. */
export interface Route {
  hash: string;
  /** If the reference is a name. */
  name?: string;
  canary?: { id: string; step: number; weight: number; hash: string };
}

export type Routes = (ref: string) => Operation<Route | undefined>;

export function* findRoute(sql: Queries, ref: string): Operation<Route | undefined> {
  const hash = hashIn(ref);
  if (hash) return (yield* findProgram(sql, hash)) && { hash };
  const named = yield* findName(sql, ref);
  if (!named) return undefined;
  const running = yield* runningCanary(sql, ref);
  const canary = running && {
    id: running.id,
    step: running.step,
    weight: running.weight,
    hash: running.new.structuralHash,
  };
  return { hash: named.structuralHash, name: ref, canary };
}

/**
 * Looks references up, and is never behind a change that any host has answered for. A known reference costs one read of
 * the store's revision, which concurrent callers share.
 */
export function* useRoutes(store: Store): Operation<Routes> {
  const known = new Map<string, Route>();
  let revision = -1;

  function notice(seen: number): void {
    if (seen !== revision) known.clear();
    revision = seen;
  }

  const refresh = yield* useRounds(function* () {
    notice(yield* store.read(revisionOf));
  });

  return function* (ref) {
    const key = hashIn(ref) ?? ref;
    if (known.has(key)) {
      yield* refresh();
      const route = known.get(key);
      if (route) return route;
    }
    const [seen, route] = yield* store.read(function* (sql) {
      return [yield* revisionOf(sql), yield* findRoute(sql, key)] as const;
    });
    if (seen > revision) notice(seen);
    if (route && seen === revision) known.set(key, route);
    return route;
  };
}
