import type { Operation } from "effection";
import { type Columns, conditions } from "./columns.js";
import type { Change, Entry, Snapshot, TrailStore, TurnCount } from "./port.js";

/**
 * A store that lasts as long as the process: for tests, and for hosts that keep nothing.
 * @example const trail = yield* useTrail({ store: memoryStore(), key });
 */
export function memoryStore(): TrailStore {
  const entries: Entry[] = [];
  const byValue = new Map<string, Entry[]>();
  let checkpoint: string | undefined;

  const having = (column: string, value: string | number): Entry[] => byValue.get(`${column}=${value}`) ?? [];

  function* matching(where: Partial<Columns>, after: number, before: number, order = "asc"): Generator<Entry> {
    const tests = conditions(where);
    const lists = tests.map(([column, value]) => having(column, value));
    const list = lists.reduce((shortest, other) => (other.length < shortest.length ? other : shortest), entries);
    const [low, high] = [countUpTo(list, after), countUpTo(list, before - 1)];
    for (let step = 0; step < high - low; step++) {
      const entry = list[order === "asc" ? low + step : high - 1 - step];
      if (entry && tests.every(([column, value]) => entry.event.columns[column] === value)) yield entry;
    }
  }

  const unerased = (where: Partial<Columns>, before: number): Entry[] =>
    [...matching(where, -1, before)].filter(({ payload }) => payload?.erasedBy === null);

  const snapshot: Snapshot = {
    *checkpoint() {
      return checkpoint;
    },
    *events({ where = {}, lang, since = -Infinity, until = Infinity, after = -1, before = Infinity, order, limit }) {
      const rows = [];
      for (const { event } of matching(where, after, before, order)) {
        const time = Number(event.columns.time_ms);
        if (time < since || time >= until) continue;
        if (lang !== undefined && !`${event.columns.lang ?? ""}-`.startsWith(`${lang}-`)) continue;
        if (rows.push(event) === limit) break;
      }
      return rows;
    },
    *latest(ids) {
      const found = Object.entries(ids).flatMap(([column, values]) =>
        values.flatMap((value) => having(column, value).at(-1)?.event ?? []),
      );
      return [...new Set(found)].sort((a, b) => a.index - b.index);
    },
    *leaves(indexes) {
      return new Map(indexes.flatMap((index) => (entries[index] ? [[index, entries[index].leaf]] : [])));
    },
    *payload(index) {
      return entries[index]?.payload;
    },
    *countPayloads(where, before) {
      return unerased(where, before).length;
    },
    *countTurns({ since, until, stepMs, after, before }) {
      const counts: TurnCount[] = [];
      for (const { event } of matching({ type: "turn" }, after, before)) {
        const { time_ms, lang, intent } = event.columns;
        const time = Number(time_ms);
        if (time < since || time >= until) continue;
        counts.push([Math.floor((time - since) / stepMs), lang as string | null, intent as string | null, 1]);
      }
      return counts;
    },
    *nextIndex(after) {
      return entries[Math.max(0, after + 1)]?.event.index;
    },
  };

  function apply(change: Change): void {
    for (const entry of change.entries) {
      entries.push(entry);
      for (const [column, value] of conditions(entry.event.columns)) {
        const list = having(column, value);
        if (list.push(entry) === 1) byValue.set(`${column}=${value}`, list);
      }
    }
    if (change.erase) {
      const { where, by } = change.erase;
      for (const entry of unerased(where, by)) entry.payload = { salt: "", body: "", erasedBy: by };
    }
    checkpoint = change.checkpoint;
  }

  /** Every change brings a new checkpoint, so a body that ends under the one it began with saw one state. */
  function* read<T>(body: (snapshot: Snapshot) => Operation<T>): Operation<T> {
    while (true) {
      const began = checkpoint;
      const value = yield* body(snapshot);
      if (checkpoint === began) return value;
    }
  }

  return {
    read,
    *write(plan) {
      const { change, result } = yield* read(plan);
      if (change) apply(change);
      return result;
    },
    *purge() {},
    *check() {
      return [];
    },
  };
}

/** How many of the entries, which are in order, have an index of at most `index`. */
function countUpTo(list: readonly Entry[], index: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if ((list[middle]?.event.index ?? 0) <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}
