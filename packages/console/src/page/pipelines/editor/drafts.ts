import { useEffect, useState } from "react";

const PREFIX = "earthcloud.v1.pipeline-draft:";

/** Drafts that the browser would not store, as when its storage is full or turned off. */
const unsaved = new Map<string, string>();

/** The edited source of a reference. The key of a new pipeline starts with a line break, which no name holds. */
export function readDraft(ref: string): string | undefined {
  try {
    return unsaved.get(ref) ?? localStorage.getItem(PREFIX + ref) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a draft, or forgets it. Gives false if it will not outlast the page. */
export function writeDraft(ref: string, source: string | undefined): boolean {
  unsaved.delete(ref);
  try {
    if (source === undefined) localStorage.removeItem(PREFIX + ref);
    else localStorage.setItem(PREFIX + ref, source);
    return true;
  } catch {
    if (source !== undefined) unsaved.set(ref, source);
    return source === undefined;
  }
}

export interface Draft {
  source: string;
  edited: boolean;
  /** False once the browser has refused to store it. */
  kept: boolean;
  /** With nothing, it goes back to the original. */
  edit(source?: string): void;
}

/** The text in the editor: the draft if there is one, and otherwise the original, whose changes it then follows. */
export function useDraft(ref: string, original: string): Draft {
  const [{ text, kept }, setDraft] = useState(() => ({ text: readDraft(ref), kept: !unsaved.has(ref) }));
  function edit(source?: string): void {
    const text = source === original ? undefined : source;
    setDraft({ text, kept: writeDraft(ref, text) });
  }
  // Once a draft has been deployed, it is the original.
  useEffect(() => {
    if (text === original) edit();
  });
  return { source: text ?? original, edited: text !== undefined, kept, edit };
}
