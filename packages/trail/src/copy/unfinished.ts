/**
 * Stands in a store's checkpoint while a copy fills it. It is no signed note, so no host can append to half a log,
 * and no earlier state of the log is ever signed again.
 */
export const unfinishedNote = (size: number): string => `unfinished copy 1\n${size}\n`;

/** How many events have arrived, if this is the note of an unfinished copy. */
export function unfinishedSize(note: string): number | undefined {
  const size = /^unfinished copy 1\n(\d+)\n$/.exec(note)?.[1];
  return size === undefined ? undefined : Number(size);
}
