/** The log-odds that a winner is right: a constant, and factors for its lead over the next and for its own margin. */
export type Curve = [constant: number, lead: number, margin: number];

export interface Calibration {
  /** The least score of `unknown`: what another intent has to beat. */
  floor: number;
  /** For a win by an intent, and for a win by `unknown`. */
  curves: [intent: Curve, unknown: Curve];
}

/** The chance that the winning label is right, given its margin and the next best. */
export function chanceOf([constant, lead, margin]: Curve, best: number, next: number): number {
  return 1 / (1 + Math.exp(-(constant + lead * (best - next) + margin * best)));
}

/** Writes into `leaders` the labels of highest score, best first, after raising `unknown` to the floor. */
export function findLeaders(scores: Float64Array, floor: number, leaders: number[], count: number): number[] {
  scores[0] = Math.max(scores[0] as number, floor);
  let least = -Infinity;
  for (let label = 0; label < scores.length; label++) {
    const score = scores[label] as number;
    if (score <= least) continue;
    let at = Math.min(leaders.length, count - 1);
    for (; at > 0 && (scores[leaders[at - 1] as number] as number) < score; at--)
      leaders[at] = leaders[at - 1] as number;
    leaders[at] = label;
    if (leaders.length === count) least = scores[leaders[count - 1] as number] as number;
  }
  return leaders;
}
