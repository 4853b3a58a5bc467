/** The limits of one document. `docs/markdown.md` states each of them. */
export const LIMITS = {
  characters: 500_000,
  lines: 20_000,
  /** Lines outside fenced code that are not empty, and markers of quotes and lists. */
  blockStarts: 10_000,
  /** About one for each line and each quote or list that the line stands in. */
  containerSteps: 200_000,
  /** The last column at which a quote or list marker may stand, which bounds their nesting. */
  markerColumn: 200,
  /** Levels of the syntax tree, inline ones included. */
  depth: 256,
  tableCells: 20_000,
  /** Steps of looking back and ahead for the partners of inline marks. */
  inlineSteps: 20_000_000,
  /** Characters that reference-style links and images copy from their definitions. */
  copiedCharacters: 4_000_000,
  yamlCharacters: 200_000,
  yamlDepth: 64,
  yamlAliases: 100,
  /** Values, and characters of strings, in all of a document's YAML once its aliases are expanded. */
  yamlSize: 2_000_000,
} as const;

/** The text from `offset` on cannot be read as Markdown within the limits. */
export class LimitError extends Error {
  readonly offset: number;

  constructor(message: string, offset = 0) {
    super(message);
    this.offset = offset;
  }
}
