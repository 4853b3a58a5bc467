import { type Calibration, NEVER, toProbabilities } from "../intents/classifier.js";

/** The margins of a row that the model was not trained on, and its true label. */
export interface Trial {
  scores: Float64Array;
  label: number;
  weight: number;
}

/** Examples that all resemble each other make easy trials; new wordings would not clear a floor set by those. */
const HIGHEST_FLOOR = -0.4;
const USUAL_SHARPNESS = 5;

function isRight({ scores, label }: Trial): boolean {
  return scores.every((score) => score <= (scores[label] as number));
}

function chooseFloor(trials: readonly Trial[], rejection: number): number {
  const right = trials.filter((trial) => trial.label > 0 && isRight(trial));
  const margins = Float64Array.from(right, ({ scores, label }) => scores[label] as number).sort();
  const floor = rejection > 0 ? margins[Math.floor(rejection * margins.length)] : undefined;
  return Math.min(HIGHEST_FLOOR, floor ?? NEVER);
}

function loss(trials: readonly Trial[], calibration: Calibration): number {
  // The first term keeps a handful of easy trials from making every answer certain.
  let sum = 2 * Math.log(calibration.sharpness / USUAL_SHARPNESS) ** 2;
  for (const { scores, label, weight } of trials) {
    sum -= weight * Math.log((toProbabilities(scores.slice(), calibration)[label] as number) + 1e-9);
  }
  return sum;
}

/** Sets the floor that turns `rejection` of the right answers into `unknown`, then the sharpness of least log loss. */
export function calibrate(trials: readonly Trial[], rejection: number): Calibration {
  const floor = chooseFloor(trials, rejection);
  let low = 0.5;
  let high = 16;
  while (high - low > 0.05) {
    const middle = (low + high) / 2;
    if (loss(trials, { floor, sharpness: middle }) < loss(trials, { floor, sharpness: middle + 0.01 })) high = middle;
    else low = middle;
  }
  return { floor, sharpness: low };
}
