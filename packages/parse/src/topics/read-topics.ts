import type { Slot } from "@earthcloud/glyphir";

export interface TopicClues {
  text: string;
  lang: string;
  /** The turn's intent, or its kind. */
  intent?: { kind: string } | string | undefined;
  slots?: readonly Slot[] | undefined;
}

/** A few labels of what a turn is about, the same in every language. */
export function readTopics(_clues: TopicClues): string[] {
  return [];
}
