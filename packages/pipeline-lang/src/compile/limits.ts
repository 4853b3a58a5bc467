/** What the compiler refuses to go past. `docs/pipeline-language.md` states these. */
export const LIMITS = {
  /** UTF-16 units of source. */
  source: 2_000_000,
  /** Expressions or types written inside each other. */
  nesting: 200,
  /** Operands, accesses or arms in one chain. */
  chain: 10_000,
  /** Of the graph, plumbing included. */
  nodes: 500_000,
  /** Of a type written out in full. */
  typeParts: 20_000,
  typeDepth: 250,
  variants: 500,
  /** Of the records that `+` makes, added up over a program. */
  mergedFields: 2_000_000,
} as const;

export const inWords = (limit: number): string => String(limit).replace(/\B(?=(\d{3})+$)/g, ",");
