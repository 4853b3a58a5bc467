import type { OutgoingHttpHeaders, ServerResponse } from "node:http";
import { EarthCloudError } from "@earthcloud/glyphir";
import { action, type Operation, type Stream } from "effection";
import type { FastifyReply } from "fastify";
import type { Frame } from "./route.js";

/** Shorter than the idle timeouts of the usual proxies. */
const HEARTBEAT_MS = 15_000;

const field = (name: string, value?: string): string =>
  value === undefined ? "" : `${name}: ${value.replace(/[\r\n\0]/g, " ")}\n`;

const textOf = ({ id, event, data }: Frame): string =>
  `${field("id", id)}${field("event", event)}${field("data", JSON.stringify(data))}\n`;

const drained = (raw: ServerResponse): Operation<void> =>
  action((resolve) => {
    raw.once("drain", resolve);
    return () => raw.off("drain", resolve);
  });

/** Writes a stream as server-sent events. The next frame is not asked for until the reader has taken the last. */
export function* sendFrames(stream: Stream<Frame, unknown>, reply: FastifyReply): Operation<void> {
  const frames = yield* stream;
  reply.headers({ "content-type": "text/event-stream", "cache-control": "no-store", "x-accel-buffering": "no" });
  const { raw } = reply.hijack();
  raw.writeHead(200, reply.getHeaders() as OutgoingHttpHeaders).write(": open\n\n");
  const heartbeat = setInterval(() => raw.writableNeedDrain || raw.write(":\n\n"), HEARTBEAT_MS);
  try {
    if (reply.request.method === "HEAD") return;
    for (let next = yield* frames.next(); !next.done; next = yield* frames.next()) {
      if (!raw.write(textOf(next.value))) yield* drained(raw);
    }
  } catch (error) {
    raw.write(textOf({ event: "error", data: EarthCloudError.from(error).toJSON() }));
    throw error;
  } finally {
    clearInterval(heartbeat);
    // A reader that has stopped reading would never take the end either.
    if (raw.writableNeedDrain) raw.destroy();
    else raw.end();
  }
}
