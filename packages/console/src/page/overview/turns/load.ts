import type { Client, TurnStats } from "@earthcloud/client";
import { sum } from "./series.js";

export const RANGES = ["hour", "day", "week"] as const;
export const SOURCES = ["trail", "host"] as const;
export type Range = (typeof RANGES)[number];
export type Source = (typeof SOURCES)[number];

export interface Turns {
  range: Range;
  /** What to show unless the reader chooses. */
  source: Source;
  host: TurnStats;
  /** A trail that is down must not hide what the host knows. */
  trail?: TurnStats;
  trailError?: unknown;
}

async function read(client: Client, range: Range, signal: AbortSignal): Promise<Turns> {
  const [host, stored] = await Promise.all([
    client.stats.turns({ source: "host", range }, { signal }),
    client.stats.turns({ source: "trail", range }, { signal }).then(
      (trail) => ({ trail }),
      (trailError: unknown) => ({ trail: undefined, trailError }),
    ),
  ]);
  const source = stored.trail && sum(stored.trail.turns) >= sum(host.turns) ? "trail" : "host";
  return { range, source, host, ...stored };
}

const hasTurns = (turns: Turns): boolean => sum(turns[turns.source]?.turns ?? []) > 0;

/**
 * With no range given, the first load takes the shortest that has turns. The source is the one with more of them.
 * Both then stay, so that the charts do not change their subject under the reader.
 */
export function turnLoader(client: Client, given?: Range): (signal: AbortSignal) => Promise<Turns> {
  let range = given;
  let source: Source | undefined;
  return async (signal) => {
    let turns = await read(client, range ?? "hour", signal);
    for (const wider of range ? [] : RANGES.slice(1)) {
      if (hasTurns(turns) || !turns.trail) break;
      const found = await read(client, wider, signal);
      if (hasTurns(found)) turns = found;
    }
    range = turns.range;
    if (hasTurns(turns)) source ??= turns.source;
    return { ...turns, source: source ?? turns.source };
  };
}
