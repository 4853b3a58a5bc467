import type { Operation } from "effection";
import type { Snapshot, TrailStore, TurnCount, TurnQuery } from "../store/port.js";
import type { Input, Output } from "./calls.js";
import { nextTurn } from "./next-turn.js";

/** How many events one read counts, and how many it may pass over for being of other times. */
const [COUNTED, PASSED] = [2048, 32_768];
const MOST_NAMES = 256;
const MOST_QUESTIONS = 8;

type Times = Omit<TurnQuery, "after" | "before">;
type Series = Map<string, number[]>;

/** The answer to one question, for the events up to index `through`. */
interface Running {
  through: number;
  turns: number[];
  languages: Series;
  intents: Series;
}

function* nextStretch(
  snapshot: Snapshot,
  times: Times,
  after: number,
  last: number,
): Operation<{ through: number; counts: TurnCount[] }> {
  const { since, until } = times;
  const far = Math.min(after + PASSED, last);
  const [first] = yield* snapshot.events({ since, until, after, before: far + 1, limit: 1 });
  if (!first) return { through: far, counts: [] };
  const through = Math.min(first.index + COUNTED - 1, last);
  return { through, counts: yield* snapshot.countTurns({ ...times, after: first.index - 1, before: through + 1 }) };
}

function add({ turns, languages, intents }: Running, [step, lang, intent, count]: TurnCount): void {
  function countsOf(series: Series, name: string): number[] {
    const kept = series.has(name) || series.size < MOST_NAMES || name === "unknown" ? name : "other";
    if (!series.has(kept)) series.set(kept, Array(turns.length).fill(0));
    return series.get(kept) as number[];
  }
  const language = /^[a-z]{2,3}(?=-|$)/.exec(lang ?? "")?.[0] ?? "und";
  for (const counts of [turns, countsOf(languages, language), countsOf(intents, intent ?? "unknown")])
    counts[step] = (counts[step] ?? 0) + count;
}

function ranked(series: Series): Output<"count">["intents"] {
  return [...series]
    .map(([name, counts]) => ({ name, counts: [...counts], total: counts.reduce((sum, count) => sum + count) }))
    .sort((a, b) => b.total - a.total || (a.name < b.name ? -1 : 1))
    .map(({ name, counts }) => ({ name, counts }));
}

/**
 * Counts turns in short reads, with the event loop free between them. Events never change, so the latest questions keep
 * their answers, and asking one again reads only what has been appended since.
 */
export function createCounter(store: TrailStore): (input: Input<"count">) => Operation<Output<"count">> {
  const questions = new Map<string, Running>();

  function runningFor(times: Times, steps: number): Running {
    const key = JSON.stringify(times);
    const running = questions.get(key) ?? {
      through: -1,
      turns: Array(steps).fill(0),
      languages: new Map(),
      intents: new Map(),
    };
    questions.delete(key);
    questions.set(key, running);
    if (questions.size > MOST_QUESTIONS) questions.delete(questions.keys().next().value as string);
    return running;
  }

  return function* ({ since, step_seconds, steps }) {
    const [start, stepMs] = [Date.parse(since), step_seconds * 1000];
    const times = { since: start, until: start + steps * stepMs, stepMs };
    const running = runningFor(times, steps);
    const last = (yield* store.read((snapshot) => snapshot.events({ order: "desc", limit: 1 })))[0]?.index ?? -1;
    while (running.through < last) {
      const after = running.through;
      const { through, counts } = yield* store.read((snapshot) => nextStretch(snapshot, times, after, last));
      // Another caller with the same question may have counted this stretch meanwhile.
      if (running.through === after) {
        for (const count of counts) add(running, count);
        running.through = through;
      }
      yield* nextTurn();
    }
    return { turns: [...running.turns], languages: ranked(running.languages), intents: ranked(running.intents) };
  };
}
