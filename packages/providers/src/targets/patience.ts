/** For clients that insist on a timeout. The turn's own timeout for the target ends the call long before this. */
export const PATIENCE_MS = 3_600_000;
