import type { Writable } from "node:stream";
import { action, createQueue, type Operation, type Stream, type Subscription } from "effection";
import { HIGH_WATER_BYTES } from "./limits.js";

/** The peer cannot be reached. The message says why, and never holds a token. */
export function unreachable(why: string, cause?: unknown): Error {
  const error = new Error(why, cause === undefined ? undefined : { cause });
  return Object.assign(error, { name: "ConnectionError", code: "unavailable" });
}

/** What has arrived on one connection and is not yet read. */
export interface Inbox {
  readonly stream: Stream<unknown, Error>;
  readonly closed: boolean;
  /** Gives false when the source should stop reading until `whenRoom` calls back. */
  add(message: unknown, bytes: number): boolean;
  whenRoom(resume: () => void): void;
  /** Ends the stream after what has arrived. The first reason stands. */
  close(why: string, cause?: unknown): void;
  /**
   * Waits until a full output has drained or the connection has closed. With `hold`, nothing is read meanwhile:
   * an agent takes no more work from a host that is not taking its answers. Were both ends to hold, they could deadlock.
   */
  drain(output: Writable, hold: boolean): Operation<void>;
}

export function isFull(output: Writable): boolean {
  return output.writableNeedDrain && output.writableLength > HIGH_WATER_BYTES;
}

export function createInbox(): Inbox {
  const queue = createQueue<{ message: unknown; bytes: number }, Error>();
  const sources: (() => void)[] = [];
  const onClose = new Set<() => void>();
  let backlog = 0;
  let closed = false;
  let heldBy: Writable | undefined;

  function resumeSources(): void {
    for (const resume of sources.splice(0)) resume();
  }

  function* drained(output: Writable): Operation<void> {
    if (closed || !output.writableNeedDrain) return;
    yield* action<void>((resolve) => {
      const done = (): void => resolve();
      output.on("drain", done);
      onClose.add(done);
      return () => {
        output.off("drain", done);
        onClose.delete(done);
      };
    });
  }

  const subscription: Subscription<unknown, Error> = {
    *next(): Operation<IteratorResult<unknown, Error>> {
      if (heldBy) yield* drained(heldBy);
      const next = yield* queue.next();
      if (next.done) return next;
      backlog -= next.value.bytes;
      if (sources.length > 0 && backlog <= HIGH_WATER_BYTES) resumeSources();
      return { done: false, value: next.value.message };
    },
  };

  return {
    stream: {
      *[Symbol.iterator]() {
        return subscription;
      },
    },
    get closed(): boolean {
      return closed;
    },
    add(message: unknown, bytes: number): boolean {
      if (closed) return true;
      backlog += bytes;
      queue.add({ message, bytes });
      return backlog <= HIGH_WATER_BYTES;
    },
    whenRoom(resume: () => void): void {
      if (closed || backlog <= HIGH_WATER_BYTES) resume();
      else sources.push(resume);
    },
    close(why: string, cause?: unknown): void {
      if (closed) return;
      closed = true;
      queue.close(unreachable(why, cause));
      resumeSources();
      for (const done of onClose) done();
    },
    *drain(output: Writable, hold: boolean): Operation<void> {
      if (hold) heldBy = output;
      try {
        yield* drained(output);
      } finally {
        heldBy = undefined;
      }
    },
  };
}
