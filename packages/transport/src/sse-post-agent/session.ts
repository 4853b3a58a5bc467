import type { IncomingMessage, ServerResponse } from "node:http";
import type { Operation } from "effection";
import type { Refusal } from "../network/admission.js";
import { decode, encode } from "../network/codec.js";
import { createInbox, isFull } from "../network/flow.js";
import { startHeartbeat } from "../network/heartbeat.js";
import { CLOSE_MS, type Limits } from "../network/limits.js";
import type { Client } from "../network/listener.js";
import { HEARTBEAT, heartbeatIn, SEQUENCE } from "../sse-post/headers.js";

/** One event stream, and the POSTs that belong to it. */
export interface Session extends Client {
  /** Takes POSTs in the order in which they began, each when there is room. Rejects if the client gives up on one. */
  post(request: IncomingMessage): Promise<Refusal | undefined>;
}

export const NO_SESSION: Refusal = { status: 404, error: "No event stream is open for this session." };

/** Answers a GET with an event stream. `forget` is called once, as soon as the session is over. */
export function openSession(stream: ServerResponse, limits: Limits, forget: () => void): Session {
  const { maxMessageBytes } = limits;
  const inbox = createInbox();
  const agreedMs = heartbeatIn(stream.req.headers[HEARTBEAT], limits.heartbeatMs);
  let signs = 0;
  let taken = 0;
  let turn: Promise<unknown> = Promise.resolve();

  if (agreedMs !== undefined) stream.setHeader(HEARTBEAT, agreedMs);
  stream.writeHead(200, {
    "content-type": "text/event-stream",
    "cache-control": "no-cache",
    connection: "keep-alive",
    "x-accel-buffering": "no",
  });
  stream.flushHeaders();
  stream.once("close", () => close("The host closed the event stream."));

  const stopHeartbeat = startHeartbeat({
    intervalMs: agreedMs ?? limits.heartbeatMs,
    // A host that promised no heartbeats is found dead only when writing ours fails.
    signs: agreedMs === undefined ? undefined : () => signs,
    beat: () => stream.write(":\n\n"),
    dead: close,
  });

  function close(why: string): void {
    if (inbox.closed) return;
    stopHeartbeat();
    forget();
    inbox.close(why);
    const { socket } = stream;
    if (!socket || socket.destroyed) return;
    const cut = setTimeout(() => socket.destroy(), CLOSE_MS);
    stream.once("close", () => clearTimeout(cut)).end(() => socket.destroySoon());
  }

  async function take(request: IncomingMessage): Promise<Refusal | undefined> {
    await new Promise<void>(inbox.whenRoom);
    const chunks: Buffer[] = [];
    let bytes = 0;
    // A body that is too large is read to its end and dropped, so that its sender gets to hear why.
    for await (const chunk of request) {
      signs++;
      bytes += chunk.length;
      if (bytes <= maxMessageBytes) chunks.push(chunk);
    }
    if (inbox.closed) return NO_SESSION;
    if (bytes > maxMessageBytes)
      return { status: 413, error: `The body is over the limit of ${maxMessageBytes} bytes.` };
    const message = decode(Buffer.concat(chunks).toString());
    if (message === undefined) return { status: 400, error: "The body is not JSON." };
    const number = Number(request.headers[SEQUENCE]);
    if (number <= taken) return undefined;
    taken = number || taken;
    inbox.add(message, bytes);
    return undefined;
  }

  return {
    close,
    receive: () => inbox.stream,
    *send(message: unknown): Operation<void> {
      const text = encode(message, maxMessageBytes);
      if (inbox.closed) return;
      stream.write(`data: ${text}\n\n`);
      if (isFull(stream)) yield* inbox.drain(stream, true);
    },
    async post(request: IncomingMessage): Promise<Refusal | undefined> {
      signs++;
      if (agreedMs !== undefined && request.headers["content-length"] === "0") return undefined;
      const outcome = turn.then(() => take(request));
      turn = outcome.catch(() => {});
      return outcome;
    },
  };
}
