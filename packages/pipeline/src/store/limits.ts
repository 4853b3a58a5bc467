/** What callers can make the store hold. Sizes are in characters. `docs/pipeline-versions.md` states each of these. */
export const storeLimits = {
  names: 10_000,
  /** Of one name. The oldest are forgotten. */
  versions: 1000,
  programs: 50_000,
  programsSize: 1_000_000_000,
  /** Pipelines that no version holds and that were not stored for their own sake. The oldest are forgotten. */
  spare: 1000,
  spareSize: 100_000_000,
  runs: 100_000,
  runsSize: 2_000_000_000,
  /** One suspended run, with its source. */
  runSize: 32_000_000,
};

/** The store holds as much of something as it may. */
export class StoreFullError extends Error {
  override readonly name = "StoreFullError";
}

export const inWords = (limit: number): string => limit.toLocaleString("en-US");
