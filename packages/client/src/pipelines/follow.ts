import { sleep } from "effection";
import type { Connection } from "../connection.js";
import { ClientError } from "../error.js";
import { type FollowOptions, frames } from "../follow.js";
import { abortable, pauseAfter } from "../send.js";
import type { RunEvent } from "./types.js";

/**
 * The events of runs, for one loop. The server keeps none, so wait for `connected` before you start a run.
 * @example
 * const executionId = crypto.randomUUID();
 * const events = client.pipelines.follow({ executionId });
 * await events.connected;
 * const result = client.pipelines.execute({ ref: "greet", inputs, executionId });
 * result.catch(() => events.close());
 * for await (const event of events) console.log(event.type);
 */
export interface RunEvents extends AsyncIterable<RunEvent> {
  /** Resolves once the server is sending, and rejects if it cannot be reached or refuses. */
  connected: Promise<void>;
  /** Ends the stream and the loop. Leaving the loop does the same. */
  close(): void;
}

export interface RunFilter {
  executionId?: string;
}

const isLast = ({ type }: RunEvent): boolean => type === "execution:complete" || type === "execution:cancelled";

/** The stream of one run is not opened again after a break, since its end may have passed meanwhile. */
async function* read(
  connection: Connection,
  { executionId }: RunFilter,
  options: FollowOptions,
): AsyncGenerator<RunEvent, void> {
  let failures: number | undefined;
  const onState: FollowOptions["onState"] = (state) => {
    failures = 0;
    options.onState?.(state);
  };
  for (;;) {
    try {
      for await (const frame of frames(
        connection,
        "/api/v1/executions/stream",
        { executionId },
        { ...options, onState },
      )) {
        const data = JSON.parse(frame.data);
        if (frame.event === "error") throw new ClientError("unavailable", data.message ?? data.error_description);
        options.signal?.throwIfAborted();
        yield data;
        if (executionId !== undefined && isLast(data)) return;
      }
    } catch (error) {
      if (failures === undefined || executionId !== undefined) throw error;
      const pause = pauseAfter(error, ++failures, true);
      if (pause === undefined) throw error;
      options.onState?.({ connected: false, error: error as ClientError });
      await abortable(options.signal, () => sleep(pause));
    }
  }
}

/** Connects at once, and not when the loop begins. */
export function followRuns(connection: Connection, filter: RunFilter, options: FollowOptions): RunEvents {
  const closing = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, closing.signal]) : closing.signal;
  let opened = (): void => {};
  const open = new Promise<void>((resolve) => {
    opened = resolve;
  });
  const events = read(connection, filter, {
    signal,
    onState(state) {
      opened();
      options.onState?.(state);
    },
  });
  signal.addEventListener("abort", () => void events.return(), { once: true });
  const first = events.next();
  const connected = Promise.race([open, first.then(() => {})]);
  // A caller who only loops hears of the failure there.
  connected.catch(() => {});
  return {
    connected,
    close: () => closing.abort(),
    async *[Symbol.asyncIterator]() {
      try {
        for (let next = await first; !next.done && !signal.aborted; next = await events.next()) yield next.value;
        signal.throwIfAborted();
      } catch (error) {
        if (!closing.signal.aborted) throw error;
      } finally {
        closing.abort();
      }
    },
  };
}
