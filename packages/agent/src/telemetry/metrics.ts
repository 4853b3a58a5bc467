import type { Labels } from "./context.js";
import { registered, SCOPE } from "./providers.js";
import { BOUNDS, Tally } from "./tally.js";

const MOST_VALUES = 256;
const MOST_SERIES = 2048;
const LONGEST_VALUE = 100;
const OTHER = "other";

export interface Instrument {
  /** As Prometheus shows it. */
  readonly name: string;
  /** A histogram takes seconds. */
  readonly kind: "counter" | "gauge" | "histogram";
  readonly help: string;
  readonly labels: readonly string[];
}

export interface Series {
  readonly labels: Labels;
  readonly tally: Tally;
}

type Watcher = (value: number, series: Labels, given: Labels) => void;

interface Family {
  instrument: Instrument;
  /** For each label, the values that it has had. */
  seen: Set<string>[];
  series: Map<string, Series>;
  watchers: Watcher[];
}

/**
 * The instrument that the middleware records into, which every `Metrics` has.
 * @example const { count } = metrics.total(OPERATIONS.name, { operation: "tides.height" });
 */
export const OPERATIONS: Instrument = {
  name: "earthcloud_operation_duration_seconds",
  kind: "histogram",
  help: "Calls of agents' operations and route targets.",
  labels: ["operation", "outcome"],
};

function admitted(value: unknown, seen: Set<string>): string {
  if (typeof value !== "string") return OTHER;
  if (seen.has(value)) return value;
  if (seen.size >= MOST_VALUES || value.length > LONGEST_VALUE || !value.isWellFormed() || value.includes("\0"))
    return OTHER;
  seen.add(value);
  return value;
}

function seriesOf({ instrument, seen, series }: Family, labels: Labels): Series {
  let values = seen.map((known, n) => admitted(labels[instrument.labels[n] as string], known));
  const found = series.get(values.join("\0"));
  if (found) return found;
  if (series.size >= MOST_SERIES) values = values.map(() => OTHER);
  const key = values.join("\0");
  const named = Object.fromEntries(values.map((value, n) => [instrument.labels[n], value]));
  if (!series.has(key)) series.set(key, { labels: named, tally: new Tally() });
  return series.get(key) as Series;
}

function mirror({ name, kind, help: description }: Instrument, value: number, labels: Labels): void {
  const meter = registered().metrics?.getMeter(SCOPE);
  if (!meter) return;
  if (kind === "counter") meter.createCounter(name, { description }).add(value, labels);
  else if (kind === "gauge") meter.createGauge(name, { description }).record(value, labels);
  else {
    const options = { description, unit: "s", advice: { explicitBucketBoundaries: BOUNDS } };
    meter.createHistogram(name, options).record(value, labels);
  }
}

/**
 * One host's measurements, which a registered OpenTelemetry meter provider gets too. A label keeps its first 256 values
 * and an instrument its first 2,048 series; later ones are counted as "other".
 * @example const metrics = new Metrics([{ name: "tides_lookups_total", kind: "counter", help: "Look-ups.", labels: [] }]);
 */
export class Metrics {
  /** More parts of the JSON report, by name. Each is read when a report is made, and replaces a part of that name. */
  readonly sections = new Map<string, () => unknown>();
  private readonly families = new Map<string, Family>();

  constructor(instruments: readonly Instrument[] = []) {
    for (const instrument of [OPERATIONS, ...instruments]) {
      const seen = instrument.labels.map(() => new Set<string>());
      this.families.set(instrument.name, { instrument, seen, series: new Map(), watchers: [] });
    }
  }

  get instruments(): Instrument[] {
    return [...this.families.values()].map(({ instrument }) => instrument);
  }

  /** It may come from another process, so an unknown name, or a value that is no sane number, is dropped. */
  record(name: string, value: number, labels: Labels = {}): void {
    const family = this.families.get(name);
    if (!family || typeof value !== "number" || !(value >= 0 && value <= Number.MAX_SAFE_INTEGER)) return;
    const { kind } = family.instrument;
    const series = seriesOf(family, labels);
    if (kind === "histogram") series.tally.observe(value);
    else series.tally.value = kind === "gauge" ? value : series.tally.value + value;
    mirror(family.instrument, value, series.labels);
    for (const watcher of family.watchers) watcher(value, series.labels, labels);
  }

  /** Hears each later value of an instrument, with its series' labels, which are bounded, and with those that were given. */
  watch(name: string, watcher: Watcher): void {
    this.families.get(name)?.watchers.push(watcher);
  }

  series(name: string): Series[] {
    return [...(this.families.get(name)?.series.values() ?? [])];
  }

  /** The sum of an instrument's series that have these labels. */
  total(name: string, labels: Labels = {}): Tally {
    const wanted = Object.entries(labels);
    const matching = this.series(name).filter((one) => wanted.every(([label, value]) => one.labels[label] === value));
    return Tally.merge(matching.map(({ tally }) => tally));
  }
}
