import { type Chart, has, type Rule } from "./rule.js";
import type { Edge, Sense, Senses } from "./senses.js";

/** The longest reading. It bounds the work at each token, so that time is linear whatever the rules. */
const MOST_TOKENS = 48;

/** Rules by the sense that they start with. */
export type Grammar = Map<Sense, Rule[]>;

export function grammarOf(rules: readonly Rule[]): Grammar {
  const grammar: Grammar = new Map();
  for (const rule of rules) {
    for (const [at, { senses, optional }] of rule.steps.entries()) {
      const rest = { ...rule, steps: rule.steps.slice(at) };
      for (const sense of senses) grammar.set(sense, [...(grammar.get(sense) ?? []), rest]);
      if (!optional) break;
    }
  }
  return grammar;
}

/** Of two readings with the same sense and words, the earlier rule's stands. */
function complete(chart: Chart, rule: Rule, matched: readonly Edge[], head: number): void {
  const { from } = matched[0] as Edge;
  const { to } = matched.at(-1) as Edge;
  if (to - from > MOST_TOKENS) return;
  const known = chart.edges[from] as Edge[];
  for (const edge of known) if (edge.sense === rule.sense && edge.to === to) return;
  const found: Record<string, unknown> = {};
  const second: Record<string, unknown> = {};
  for (const { sense, value } of matched) (found[sense] === undefined ? found : second)[sense] = value;
  const value = rule.build(found as unknown as Senses, { chart, second: second as unknown as Senses, from, to });
  if (value !== undefined && value !== false) known.push({ sense: rule.sense, value, from, head, to });
}

function extend(chart: Chart, rule: Rule, index: number, matched: Edge[], head: number): void {
  const step = rule.steps[index];
  if (!step) {
    complete(chart, rule, matched, head);
    return;
  }
  const { to } = matched[matched.length - 1] as Edge;
  if (step.mode === ">" || step.mode === "!") {
    if (has(chart, to, ...step.senses) === (step.mode === ">")) extend(chart, rule, index + 1, matched, head);
    return;
  }
  for (const edge of chart.edges[to] ?? []) {
    if (!step.senses.includes(edge.sense)) continue;
    matched.push(edge);
    extend(chart, rule, index + 1, matched, head < 0 && step.mode === "" ? edge.head : head);
    matched.pop();
  }
  if (step.optional) extend(chart, rule, index + 1, matched, head);
}

/**
 * Adds every reading that the rules give, from the last token to the first. An idiom removes the shorter readings that
 * start where it does.
 */
export function saturate(chart: Chart, grammar: Grammar): void {
  for (let at = chart.edges.length - 1; at >= 0; at--) {
    const edges = chart.edges[at] as Edge[];
    let idiomEnd = 0;
    for (const edge of edges) {
      if (edge.sense === "idiom") idiomEnd = Math.max(idiomEnd, edge.to);
      for (const rule of grammar.get(edge.sense) ?? []) {
        extend(chart, rule, 1, [edge], rule.steps[0]?.mode === "<" ? -1 : edge.head);
      }
    }
    if (idiomEnd > 0) chart.edges[at] = edges.filter(({ to }) => to >= idiomEnd);
  }
}
