/** Mean log-probabilities for each token: of the translation given the source, and of the source given it. */
export interface Evidence {
  forward: number;
  reverse: number;
}

/** Ranks the translations of one source. The reverse direction is what notices a dropped word. */
export const merit = ({ forward, reverse }: Evidence): number => forward + 0.7 * reverse;

/** The geometric mean of a token's probability in the two directions. */
export const confidenceOf = ({ forward, reverse }: Evidence): number => Math.exp((forward + reverse) / 2);
