import type { Client, TurnAnswer } from "@earthcloud/client";
import { useSyncExternalStore } from "react";
import { ulid } from "ulid";
import { type Draft, firstDraft, inputOf, type TurnInput } from "./draft.js";

/** A turn that was answered, and the milliseconds from sending to the answer. */
export interface Outcome {
  input: TurnInput;
  answer: TurnAnswer;
  ms: number;
}

interface State {
  draft: Draft;
  busy: boolean;
  outcome?: Outcome;
  error?: unknown;
  /** The trail that recorded turns went to, once there is one. */
  trailId?: string;
}

// Kept outside React, so that the text, the result and a turn on its way all outlast a visit to another screen.
let state: State = { draft: firstDraft, busy: false };
let server: Client | undefined;
let latest: object | undefined;
let abandon: (() => void) | undefined;
const listeners = new Set<() => void>();
const sessionId = `sess_${ulid()}`;

function update(change: Partial<State>): void {
  state = { ...state, ...change };
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const usePlayground = (): State => useSyncExternalStore(subscribe, () => state);

export const edit = (change: Partial<Draft>): void => update({ draft: { ...state.draft, ...change } });

/** What one key was answered is not shown to the next. The draft stays, since a refused key is an error like any other. */
export function servedBy(client: Client): void {
  if (server === client) return;
  server = client;
  latest = undefined;
  update({ busy: false, outcome: undefined, error: undefined });
}

/**
 * Sends the draft, and tells whether its answer or error is now shown. Only the last turn sent ever is: an earlier one
 * is cancelled, unless it is being recorded.
 */
export async function send(client: Client): Promise<boolean> {
  const { draft } = state;
  if (!draft.text.trim()) return false;
  const input = inputOf(draft, sessionId);
  const controller = new AbortController();
  abandon?.();
  abandon = draft.record ? undefined : () => controller.abort();
  latest = input;
  update({ busy: true, error: undefined });
  const started = performance.now();
  try {
    const answer = await client.turn(input, { signal: controller.signal });
    if (answer.trail_event) update({ trailId: answer.trail_event.trail_id });
    if (latest === input) update({ busy: false, outcome: { input, answer, ms: performance.now() - started } });
  } catch (error) {
    if (latest === input) update({ busy: false, outcome: undefined, error });
  }
  return latest === input;
}
