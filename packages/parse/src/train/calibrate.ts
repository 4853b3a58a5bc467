import { type Calibration, NEVER, toProbabilities } from "../intents/classifier.js";

/** The margins of a row that the model was not trained on, and its true label. */
export interface Trial {
  scores: Float64Array;
  label: number;
  weight: number;
}

/** Examples that all resemble each other make easy trials; new wordings would not clear a floor set by those. */
const HIGHEST_FLOOR = -0.4;
/** Safely above what text scores when none of its features is known. */
const LOWEST_FLOOR = -0.7;
const GREATEST_HANDICAP = 0.4;
const USUAL_SHARPNESS = 5;

/** The value under which `rejection` of the trials fall, among those that are right but for `unknown`. */
function lowest(trials: readonly Trial[], rejection: number, measure: (trial: Trial) => number): number | undefined {
  const right = trials.filter(
    ({ scores, label }) => label > 0 && scores.every((score, at) => at === 0 || score <= (scores[label] as number)),
  );
  return rejection > 0 ? Float64Array.from(right, measure).sort()[Math.floor(rejection * right.length)] : undefined;
}

function loss(trials: readonly Trial[], calibration: Calibration): number {
  // The first term keeps a handful of easy trials from making every answer certain.
  let sum = 2 * Math.log(calibration.sharpness / USUAL_SHARPNESS) ** 2;
  for (const { scores, label, weight } of trials) {
    sum -= weight * Math.log((toProbabilities(scores.slice(), calibration)[label] as number) + 1e-9);
  }
  return sum;
}

/**
 * Text is `unknown` when no intent scores above the floor, or when it resembles the examples of `unknown` more. The
 * floor, and a handicap on that resemblance, are each set to cost `rejection` of the right answers. The sharpness is
 * the one of least log loss.
 */
export function calibrate(trials: readonly Trial[], rejection: number): Calibration & { handicap: number } {
  const own = ({ scores, label }: Trial): number => scores[label] as number;
  const level = Math.max(LOWEST_FLOOR, lowest(trials, rejection, own) ?? NEVER);
  const floor = rejection > 0 ? Math.min(HIGHEST_FLOOR, level) : NEVER;
  const lead = lowest(trials, rejection, (trial) => own(trial) - (trial.scores[0] as number));
  const handicap = Math.min(GREATEST_HANDICAP, Math.max(0, -(lead ?? 0)));
  for (const { scores } of trials) (scores[0] as number) -= handicap;
  let low = 0.5;
  let high = 16;
  while (high - low > 0.05) {
    const middle = (low + high) / 2;
    if (loss(trials, { floor, sharpness: middle }) < loss(trials, { floor, sharpness: middle + 0.01 })) high = middle;
    else low = middle;
  }
  return { floor, sharpness: low, handicap };
}
