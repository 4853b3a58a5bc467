export { type Evaluation, evaluate } from "./evaluate.js";
export type { Example } from "./example.js";
export { type TrainOptions, trainDomain } from "./train-domain.js";
