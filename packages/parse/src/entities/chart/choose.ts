import type { Chart } from "./rule.js";
import type { Edge, Sense } from "./senses.js";

/** Which sense wins when two cover the same words. */
const RANK = new Map<Sense, number>(
  (["number", "duration", "datetime", "money", "nothing", "phone", "idiom"] as const).map((sense, at) => [sense, at]),
);

function longest(edges: readonly Edge[] = []): Edge | undefined {
  let best: Edge | undefined;
  for (const edge of edges) {
    const rank = RANK.get(edge.sense);
    if (rank === undefined) continue;
    if (!best || edge.to > best.to || (edge.to === best.to && rank > (RANK.get(best.sense) ?? 0))) best = edge;
  }
  return best;
}

/** The readings that stand: the leftmost, then the longest, so that none overlaps another. */
export function choose({ edges }: Chart): Edge[] {
  const chosen: Edge[] = [];
  for (let at = 0; at < edges.length; at++) {
    const best = longest(edges[at]);
    if (!best) continue;
    // Starting early at a cue ("on the 5th") does not beat a reading that goes further ("the 5th of May").
    if (best.head > at && (longest(edges[best.head])?.to ?? 0) > best.to) continue;
    if (best.sense !== "idiom" && best.sense !== "nothing") chosen.push(best);
    at = best.to - 1;
  }
  return chosen;
}
