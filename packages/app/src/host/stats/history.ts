import { type Metrics, Tally } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { HttpOptions } from "@earthcloud/http";
import { type Latency, latencyOf } from "./latency.js";

export type Stats = NonNullable<HttpOptions["stats"]>;

interface Step {
  /** Steps since 1970. */
  number: number;
  languages: Map<string, number>;
  intents: Map<string, number>;
  latency: Tally;
}

const emptyStep = (number: number): Step => ({
  number,
  languages: new Map(),
  intents: new Map(),
  latency: new Tally(),
});
const sum = (counts: Iterable<number>): number => [...counts].reduce((total, count) => total + count, 0);
const timing = (tally: Tally): Latency | null => (tally.count > 0 ? latencyOf(tally) : null);

/** The latest steps of one length. A new step takes the place of the oldest. */
class Ring {
  private readonly kept: Step[] = [];

  constructor(
    readonly seconds: number,
    readonly size: number,
  ) {}

  private numberAt = (time: number): number => Math.floor(time / 1000 / this.seconds);

  private step(number: number): Step {
    const place = number % this.size;
    if (this.kept[place]?.number !== number) this.kept[place] = emptyStep(number);
    return this.kept[place] as Step;
  }

  at(time: number): Step {
    return this.step(this.numberAt(time));
  }

  upTo(time: number): Step[] {
    return Array.from({ length: this.size }, (_, n) => this.step(this.numberAt(time) - this.size + 1 + n));
  }

  bounds(time: number): ReturnType<Stats["steps"]> {
    const since = new Date((this.numberAt(time) - this.size + 1) * this.seconds * 1000).toISOString();
    return { since, step_seconds: this.seconds, steps: this.size };
  }
}

function ranked(steps: Map<string, number>[]): { name: string; counts: number[] }[] {
  return [...new Set(steps.flatMap((step) => [...step.keys()]))]
    .sort()
    .map((name) => ({ name, counts: steps.map((step) => step.get(name) ?? 0) }))
    .sort((a, b) => sum(b.counts) - sum(a.counts));
}

/** A week of this host's turns, in bounded memory, since the labels of a metric are bounded. */
export function watchTurns(metrics: Metrics, now = Date.now): Pick<Stats, "steps" | "turns"> {
  const started_at = new Date(now()).toISOString();
  const rings = { hour: new Ring(60, 60), day: new Ring(1800, 48), week: new Ring(10_800, 56) };
  const all = Object.values(rings);
  metrics.watch(instruments.turns.name, (count, { language = "und", intent = "unknown" }) => {
    const time = now();
    for (const ring of all) {
      const { languages, intents } = ring.at(time);
      languages.set(language, (languages.get(language) ?? 0) + count);
      intents.set(intent, (intents.get(intent) ?? 0) + count);
    }
  });
  metrics.watch(instruments.turnDuration.name, (seconds) => {
    const time = now();
    for (const ring of all) ring.at(time).latency.observe(seconds);
  });
  return {
    steps: (range) => rings[range].bounds(now()),
    turns(range) {
      const time = now();
      const steps = rings[range].upTo(time);
      return {
        ...rings[range].bounds(time),
        started_at,
        turns: steps.map(({ languages }) => sum(languages.values())),
        languages: ranked(steps.map(({ languages }) => languages)),
        intents: ranked(steps.map(({ intents }) => intents)),
        latency_ms: timing(Tally.merge(steps.map(({ latency }) => latency))),
        step_latency_ms: steps.map(({ latency }) => timing(latency)),
      };
    },
  };
}
