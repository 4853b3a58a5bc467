import { createParser, type EventSourceMessage } from "eventsource-parser";
import type { LoggedEvent } from "../probe/answers.js";
import { type Connection, send, textOf } from "../probe/connection.js";
import { expectSame, expectThat } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { append, appendSome, freshId } from "../probe/steps.js";

/** Opens a stream, lets `due` append and say which events have to come, and reads that many. */
async function expectStream(
  server: Connection,
  query: string,
  headers: Record<string, string>,
  due: () => Promise<LoggedEvent[]>,
): Promise<void> {
  const request = `GET /v1/events/stream?${query}`;
  const response = await send(server, request, { headers: { accept: "text/event-stream", ...headers } });
  try {
    const head = { status: response.status, type: response.headers.get("content-type") };
    expectThat(head.status === 200 && head.type?.startsWith("text/event-stream"), `a stream from ${request}`, head);
    const events = await due();
    const frames: EventSourceMessage[] = [];
    const parser = createParser({ onEvent: (frame) => frames.push(frame) });
    for await (const text of textOf(server, request, response)) {
      parser.feed(text);
      if (frames.length >= events.length) break;
    }
    const indexes = events.map(({ index }) => String(index));
    expectSame(
      `the ids from ${request}`,
      frames.map(({ id }) => id),
      indexes,
    );
    expectSame(
      `the data from ${request}`,
      frames.map(({ data }) => JSON.parse(data)),
      events,
    );
  } finally {
    await response.body?.cancel().catch(() => {});
  }
}

export const streamRules: Rule[] = [
  {
    id: "HTTP-35",
    statement: "A stream MUST send each new event that passes its filters, in order, with its index as `id`.",
    async check(server) {
      const trail = freshId();
      await append(server, trail);
      await expectStream(server, `trail_id=${trail}`, {}, async () => {
        await append(server, freshId());
        return appendSome(server, trail, 2);
      });
    },
  },
  {
    id: "HTTP-36",
    statement: "A stream MUST begin after `Last-Event-ID`, or else after `after`.",
    async check(server) {
      const trail = freshId();
      const [first, second] = [await append(server, trail), await append(server, trail)];
      const third = await append(server, trail);
      const query = `trail_id=${trail}&after=${first.index}`;
      await expectStream(server, query, {}, async () => [second, third]);
      await expectStream(server, query, { "last-event-id": String(second.index) }, async () => [third]);
    },
  },
];
