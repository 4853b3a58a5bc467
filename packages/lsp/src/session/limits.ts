/** What one connection may use. Sizes are in UTF-16 units. `docs/editors.md` states these. */
export interface Limits {
  documents: number;
  documentSize: number;
  allDocumentsSize: number;
  /** The part of the event loop's time that it gets, once it has used `BURST_MS`. */
  share: number;
}

/** For a connection that shares its process with others. */
export const SHARED: Limits = { documents: 100, documentSize: 500_000, allDocumentsSize: 2_000_000, share: 0.25 };
/** For an editor's own process. */
export const PRIVATE: Limits = { documents: 2000, documentSize: 2_000_000, allDocumentsSize: 50_000_000, share: 1 };

export const BURST_MS = 1000;
export const MESSAGE_BYTES = 10_485_760;
export const URI_SIZE = 8192;
export const EDITS_PER_CHANGE = 100;
export const WAITING_MESSAGES = 10_000;
export const WAITING_SIZE = 64_000_000;
/** Of each kind: plain runs under way, and stepping sessions. */
export const RUNS = 16;
/** Runs whose states a graph can still show. */
export const TRACES = 32;

export const inWords = (limit: number): string => limit.toLocaleString("en-US");
