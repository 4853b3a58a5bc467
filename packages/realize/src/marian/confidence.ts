/** Mean log-probabilities for each token: of the translation given the source, and of the source given it. */
export interface Evidence {
  forward: number;
  reverse: number;
}

/** A logistic curve over `merit` for each target language, fitted by the model's `calibrate.py`. */
export type Calibration = Record<string, { slope: number; offset: number }>;

/** Ranks the translations of one source. The reverse direction is what notices a dropped word. */
export const merit = ({ forward, reverse }: Evidence): number => forward + 0.7 * reverse;

export function confidenceOf(evidence: Evidence, curve: Calibration[string] | undefined): number | undefined {
  return curve && 1 / (1 + Math.exp(-curve.slope * merit(evidence) - curve.offset));
}
