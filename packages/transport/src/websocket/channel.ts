import type { Socket } from "node:net";
import type { Operation, Stream } from "effection";
import type { WebSocket } from "ws";
import { decode, encode, unreadable } from "../network/codec.js";
import { describeError } from "../network/dial.js";
import { createInbox, isFull } from "../network/flow.js";
import { startHeartbeat } from "../network/heartbeat.js";
import { CLOSE_MS, type Limits } from "../network/limits.js";

export interface Channel {
  receive: Stream<unknown, Error>;
  send(message: unknown): Operation<void>;
  close(why: string): void;
}

const NORMAL = 1000;
const MEANINGS: Record<number, string> = {
  1006: "The connection was cut without a goodbye.",
  1009: "A message was over the peer's size limit.",
};

/** Either end of an open WebSocket. `socket` is the stream beneath it, which knows what is waiting and what has come. */
export function openChannel(ws: WebSocket, socket: Socket, limits: Limits, side: "host" | "agent"): Channel {
  const inbox = createInbox();
  let drains = 0;
  let writes = 0;
  let cut: NodeJS.Timeout | undefined;

  const stopHeartbeat = startHeartbeat({
    intervalMs: limits.heartbeatMs,
    // Bytes count, not only pongs, since a pong can be stuck behind a long message.
    signs: () => socket.bytesRead + drains,
    beat: () => ws.ping(),
    dead(why: string): void {
      inbox.close(why);
      ws.terminate();
    },
  });

  ws.on("message", (data: Buffer) => {
    const text = data.toString();
    const message = decode(text) ?? unreadable(text);
    if (message === undefined || inbox.add(message, data.length) || ws.isPaused) return;
    ws.pause();
    inbox.whenRoom(() => ws.resume());
  });
  ws.on("error", (error: NodeJS.ErrnoException) => {
    const tooLarge = error.code === "WS_ERR_UNSUPPORTED_MESSAGE_LENGTH";
    const why = tooLarge ? `a message was over the limit of ${limits.maxMessageBytes} bytes` : describeError(error);
    inbox.close(`The WebSocket failed: ${why}.`, error);
  });
  ws.on("close", (code, reason) => {
    stopHeartbeat();
    clearTimeout(cut);
    inbox.close(`The WebSocket closed with code ${code}. ${MEANINGS[code] ?? reason}`.trim());
  });

  function flush(): void {
    if (writes > 1) socket.uncork();
    writes = 0;
  }

  return {
    receive: inbox.stream,
    *send(message: unknown): Operation<void> {
      const text = encode(message, limits.maxMessageBytes);
      if (inbox.closed) return;
      // The first message of a tick leaves at once; the rest share one system call.
      if (++writes === 1) process.nextTick(flush);
      else if (writes === 2) socket.cork();
      ws.send(text);
      if (!isFull(socket)) return;
      yield* inbox.drain(socket, side === "agent");
      drains++;
    },
    close(why: string): void {
      inbox.close(why);
      if (ws.readyState === ws.CLOSED) return;
      ws.close(NORMAL, why);
      cut ??= setTimeout(() => ws.terminate(), CLOSE_MS);
    },
  };
}
