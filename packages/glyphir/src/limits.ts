/** The protocol's limits. Lengths are in UTF-16 code units. */
export const limits = {
  /** Of a turn's text. */
  text: 100_000,
  /** Of an id, a name or a label. */
  name: 256,
  /** Languages asked for at once. */
  targetLangs: 64,
  /** Targets that a caller offers for routing. */
  capabilities: 1000,
  /** Levels of arrays and objects in any value. */
  depth: 64,
} as const;
