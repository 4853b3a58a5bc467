import { NEVER } from "../intents/classifier.js";
import { type Calibration, type Curve, chanceOf, findLeaders } from "../intents/confidence.js";

/** The margins of a row that the model was not trained on, and its true label. */
export interface Trial {
  scores: Float64Array;
  label: number;
  weight: number;
}

interface Outcome {
  winner: number;
  best: number;
  next: number;
  right: boolean;
  weight: number;
}

/** Examples that all resemble each other make easy trials; new wordings would not clear a floor set by those. */
const HIGHEST_FLOOR = -0.4;
/** Safely above what text scores when none of its features is known. */
const LOWEST_FLOOR = -0.7;
const GREATEST_HANDICAP = 0.4;
/** The curves that a few trials leave nearly as they are. */
const USUAL: Calibration["curves"] = [
  [-0.2, 3, 1],
  [0, 8, 0],
];
/** `unknown` is calibrated as if this share of text were outside the domain, however few examples of it there are. */
const OUTSIDE_SHARE = 0.2;

/** The value under which `rejection` of the trials fall, among those that are right but for `unknown`. */
function lowest(trials: readonly Trial[], rejection: number, measure: (trial: Trial) => number): number | undefined {
  const right = trials.filter(
    ({ scores, label }) => label > 0 && scores.every((score, at) => at === 0 || score <= (scores[label] as number)),
  );
  return rejection > 0 ? Float64Array.from(right, measure).sort()[Math.floor(rejection * right.length)] : undefined;
}

/** Logistic regression by coordinate descent, drawn towards the usual curve. */
function fitCurve(outcomes: readonly Outcome[], usual: Curve): Curve {
  const curve: Curve = [...usual];
  for (let step = 0; step < 180; step++) {
    const term = (step % 3) as 0 | 1 | 2;
    let slope = curve[term] - usual[term];
    let bend = 1;
    for (const { best, next, right, weight } of outcomes) {
      const input = term === 0 ? 1 : term === 1 ? best - next : best;
      const chance = chanceOf(curve, best, next);
      slope += weight * input * (chance - Number(right));
      bend += weight * input * input * chance * (1 - chance);
    }
    curve[term] -= Math.max(-0.5, Math.min(0.5, slope / bend));
  }
  return curve;
}

function fitCurves(trials: readonly Trial[], floor: number): Calibration["curves"] {
  const outcomes = trials.map(({ scores, label, weight }): Outcome => {
    const [winner = 0, second = 0] = findLeaders(scores, floor, [], 2);
    return { winner, best: scores[winner] as number, next: scores[second] as number, right: winner === label, weight };
  });
  const total = (some: readonly Trial[]): number => some.reduce((sum, { weight }) => sum + weight, 0);
  const outside = total(trials.filter(({ label }) => label === 0));
  const boost = Math.max(1, (OUTSIDE_SHARE * total(trials)) / outside);
  const refusals = outcomes
    .filter(({ winner }) => winner === 0 && outside > 0)
    .map((outcome) => (outcome.right ? { ...outcome, weight: outcome.weight * boost } : outcome));
  const answers = outcomes.filter(({ winner }) => winner > 0);
  return [fitCurve(answers, USUAL[0]), fitCurve(refusals, USUAL[1])];
}

/**
 * Text is `unknown` when no intent scores above the floor, or when it resembles the examples of `unknown` more. The
 * floor, and a handicap on that resemblance, are each set to cost `rejection` of the right answers.
 */
export function calibrate(trials: readonly Trial[], rejection: number): Calibration & { handicap: number } {
  const own = ({ scores, label }: Trial): number => scores[label] as number;
  const level = Math.max(LOWEST_FLOOR, lowest(trials, rejection, own) ?? NEVER);
  const floor = rejection > 0 ? Math.min(HIGHEST_FLOOR, level) : NEVER;
  const lead = lowest(trials, rejection, (trial) => own(trial) - (trial.scores[0] as number));
  const handicap = Math.min(GREATEST_HANDICAP, Math.max(0, -(lead ?? 0)));
  for (const { scores } of trials) (scores[0] as number) -= handicap;
  return { floor, curves: fitCurves(trials, floor), handicap };
}
