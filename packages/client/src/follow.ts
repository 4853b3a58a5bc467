import type { TrailEvent } from "@earthcloud/glyphir";
import { sleep } from "effection";
import { createParser, type EventSourceMessage } from "eventsource-parser";
import type { Connection } from "./connection.js";
import { ClientError, errorOf } from "./error.js";
import { abortable, type CallOptions, inTime, pauseAfter, send } from "./send.js";
import type { Checkpoint, EventFilter } from "./types.js";

export interface FollowOptions extends CallOptions {
  /** Hears when the stream is open, and why it broke each time that it is about to be opened again. */
  onState?(state: { connected: boolean; error?: ClientError }): void;
}

/** The frames of one connection. The server's heartbeats keep a quiet stream within the timeout. */
export async function* frames(
  connection: Connection,
  path: string,
  query: object,
  { signal, onState }: FollowOptions,
): AsyncGenerator<EventSourceMessage> {
  const socket = new AbortController();
  try {
    const call = { method: "GET", path, query, signal: socket.signal } as const;
    const response = await abortable(signal, () => inTime(connection, () => connection.open(call)));
    if (!response.body || !response.headers.get("content-type")?.startsWith("text/event-stream")) {
      throw errorOf(response, undefined);
    }
    onState?.({ connected: true });
    const [reader, decoder, read] = [response.body.getReader(), new TextDecoder(), [] as EventSourceMessage[]];
    const parser = createParser({ onEvent: (frame) => read.push(frame) });
    for (;;) {
      const chunk = await abortable(signal, () => inTime(connection, () => connection.await(reader.read())));
      if (chunk.done) throw new ClientError("unreachable", "The server ended the stream.");
      parser.feed(decoder.decode(chunk.value, { stream: true }));
      yield* read.splice(0);
    }
  } finally {
    socket.abort();
  }
}

/** Events as they are logged, each once and in order. It reconnects for as long as the failure may pass. */
export async function* follow(
  connection: Connection,
  filter: EventFilter,
  options: FollowOptions = {},
): AsyncGenerator<TrailEvent, void> {
  const size = async (): Promise<number> =>
    (await send<{ checkpoint: Checkpoint }>(connection, { method: "GET", path: "/v1/checkpoint" }, true, options))
      .checkpoint.size;
  // "Now" is fixed first, so that a break before the first event loses nothing.
  let after = filter.after ?? (await size()) - 1;
  for (let failures = 1; ; failures++) {
    try {
      for await (const { id, event, data } of frames(connection, "/v1/events/stream", { ...filter, after }, options)) {
        if (event === "error") throw new ClientError("unavailable", JSON.parse(data).error_description);
        options.signal?.throwIfAborted();
        failures = 1;
        after = Number(id);
        yield JSON.parse(data);
      }
    } catch (error) {
      const pause = pauseAfter(error, failures, true);
      if (pause === undefined) throw error;
      options.onState?.({ connected: false, error: error as ClientError });
      await abortable(options.signal, () => sleep(pause));
    }
  }
}
