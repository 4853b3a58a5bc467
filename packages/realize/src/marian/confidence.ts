/** Mean log-probabilities for each token: of the translation given the source, and of the source given it. */
export interface Evidence {
  forward: number;
  reverse: number;
}

/** A logistic model with a weight for each direction, by target language, fitted by the model's `calibrate.py`. */
export type Calibration = Record<string, Evidence & { offset: number }>;

/** Ranks the translations of one source. The reverse direction is what notices a dropped word. */
export const merit = ({ forward, reverse }: Evidence): number => forward + 0.7 * reverse;

export function confidenceOf(evidence: Evidence, curve: Calibration[string] | undefined): number | undefined {
  if (!curve) return undefined;
  return 1 / (1 + Math.exp(-(curve.forward * evidence.forward + curve.reverse * evidence.reverse + curve.offset)));
}
