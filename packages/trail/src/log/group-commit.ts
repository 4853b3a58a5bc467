import { EarthCloudError } from "@earthcloud/glyphir";
import { action, type Operation, type Result, resource, spawn, withResolvers } from "effection";
import { nextTurn } from "./next-turn.js";

const MAX_GROUP = 512;

/**
 * Gathers the items that arrive together, or while a commit is under way, into one call of `commit`, which gives an
 * outcome for each. A commit that fails fails its own group only. A caller who is halted does not withdraw its item.
 */
export function useGroupCommit<Item, Answer>(
  commit: (items: Item[]) => Operation<Result<Answer>[]>,
): Operation<(item: Item) => Operation<Answer>> {
  return resource(function* (provide) {
    const waiting: { item: Item; resolve(answer: Answer): void; reject(error: Error): void }[] = [];
    const closed = (): Error => new EarthCloudError("unavailable", "The trail has been closed.");
    let arrival = withResolvers<void>();
    let open = true;

    yield* spawn(function* () {
      while (true) {
        if (waiting.length === 0) {
          arrival = withResolvers();
          yield* arrival.operation;
        }
        yield* nextTurn();
        const group = waiting.slice(0, MAX_GROUP);
        try {
          for (const [at, outcome] of (yield* commit(group.map(({ item }) => item))).entries()) {
            if (outcome.ok) group[at]?.resolve(outcome.value);
            else group[at]?.reject(outcome.error);
          }
        } catch (error) {
          for (const { reject } of group) reject(error as Error);
        }
        waiting.splice(0, group.length);
      }
    });

    try {
      yield* provide((item) =>
        action<Answer>((resolve, reject) => {
          if (!open) reject(closed());
          else if (waiting.push({ item, resolve, reject }) === 1) arrival.resolve();
          return () => {};
        }),
      );
    } finally {
      open = false;
      for (const { reject } of waiting) reject(closed());
    }
  });
}
