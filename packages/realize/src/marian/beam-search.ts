import type { Network } from "./network.js";

const REPEAT_PENALTY = 1.2;
const REPEATED_PAIR_PENALTY = 4;
const LATE_PENALTY = 4;
const COPY_PENALTY = 4;
/** While beams compete, one that has placed a required token is ahead by this much, since the others have yet to. */
const HEAD_START = 3;
/** A beam this far behind the best, in log-probability, is not worth its computation. */
const MARGIN = 5;

export interface Hypothesis {
  tokens: number[];
  /** Sum of the tokens' log-probabilities, less the penalties. */
  total: number;
}

export interface SearchOptions {
  width: number;
  /** Tokens that must appear exactly once. */
  required: number[];
  banned: number[];
  /** Tokens that cost `COPY_PENALTY`. */
  discouraged: number[];
  shortlist?: number[];
  /** Whether repeating a token is a sign of a loop. Digits and marks repeat in good text. */
  isWord(token: number): boolean;
}

function best(row: Float32Array, count: number): number[] {
  const ids: number[] = [];
  let floor = Number.NEGATIVE_INFINITY;
  for (let id = 0; id < row.length; id++) {
    if ((row[id] as number) <= floor) continue;
    ids.push(id);
    ids.sort((a, b) => (row[b] as number) - (row[a] as number));
    if (ids.length > count) ids.pop();
    if (ids.length === count) floor = row[ids[count - 1] as number] as number;
  }
  return ids;
}

/** Changes a beam's next-token scores, so that it does not loop, and ends only with each required token written once. */
function restrict(row: Float32Array, tokens: number[], end: number, options: SearchOptions): void {
  const columnOf = (token: number): number => options.shortlist?.indexOf(token) ?? token;
  const change = (token: number, to: (score: number) => number): void => {
    const column = columnOf(token);
    if (column >= 0) row[column] = to(row[column] as number);
  };
  for (const [at, token] of tokens.entries()) {
    const looping = at === tokens.length - 1 || (at > 0 && tokens[at - 1] === tokens.at(-1));
    if (options.isWord(token)) change(token, (score) => score - (looping ? REPEATED_PAIR_PENALTY : REPEAT_PENALTY));
  }
  for (const token of options.discouraged) change(token, (score) => score - COPY_PENALTY);
  const done = options.required.filter((token) => tokens.includes(token));
  const missing = options.required.filter((token) => !done.includes(token));
  // The wish to end goes to what is still missing, or the beam would ramble on.
  const ending = (row[columnOf(end)] as number) - LATE_PENALTY;
  for (const token of missing) change(token, (score) => Math.max(score, ending));
  const early = tokens.length === 0 || missing.length > 0;
  for (const token of [...options.banned, ...done, ...(early ? [end] : [])])
    change(token, () => Number.NEGATIVE_INFINITY);
  if (missing.length === 0 && options.required.includes(tokens.at(-1) as number)) {
    change(end, (score) => Math.max(score, -LATE_PENALTY));
  }
}

export const perToken = ({ tokens, total }: Hypothesis): number => total / (tokens.length + 1);

/** The best finished translations, best first. Empty if none ends within twice the source's length. */
export async function beamSearch(network: Network, source: number[], options: SearchOptions): Promise<Hypothesis[]> {
  const { eos_token_id: end, decoder_start_token_id: start, max_position_embeddings: positions } = network.config;
  const finished: Hypothesis[] = [];
  const standing = ({ tokens, total, token }: Hypothesis & { token?: number }): number =>
    total + HEAD_START * options.required.filter((id) => id === token || tokens.includes(id)).length;
  let beams: Hypothesis[] = [{ tokens: [], total: 0 }];
  let state = await network.encode([source], options.shortlist);
  for (let step = 0; step < Math.min(2 * source.length + 8, positions - 1) && beams.length > 0; step++) {
    const decoded = await network.decode(
      state,
      beams.map(({ tokens }) => [tokens.at(-1) ?? start]),
    );
    const room = options.width - finished.length;
    const steps = beams.flatMap(({ tokens, total }, parent) => {
      const row = decoded.logProbabilities.subarray(parent * decoded.columns, (parent + 1) * decoded.columns);
      restrict(row, tokens, end, options);
      return best(row, room).map((column) => ({
        parent,
        tokens,
        token: options.shortlist?.[column] ?? column,
        total: total + (row[column] as number),
      }));
    });
    steps.sort((a, b) => standing(b) - standing(a));
    const leader = Math.max(...[...finished, ...steps].map(standing));
    const kept = steps.slice(0, room).filter((candidate) => standing(candidate) > leader - MARGIN);
    finished.push(...kept.filter(({ token }) => token === end).map(({ tokens, total }) => ({ tokens, total })));
    const going = kept.filter(({ token }) => token !== end);
    beams = going.map(({ tokens, token, total }) => ({ tokens: [...tokens, token], total }));
    state = network.select(
      decoded.state,
      going.map(({ parent }) => parent),
    );
  }
  return finished.sort((a, b) => perToken(b) - perToken(a));
}
