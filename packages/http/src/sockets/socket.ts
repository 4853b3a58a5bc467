import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, resource, until } from "effection";
import type { FastifyReply } from "fastify";
import type { WebSocket } from "ws";
import { Refusal } from "../errors.js";
import { isUpgrade, KEY_PROTOCOL } from "./upgrade.js";

const IDLE_MS = 10 * 60_000;
/** How long the other side has to answer a close. */
const FAREWELL_MS = 1000;
const [NORMAL, GOING_AWAY] = [1000, 1001];

/** A browser gives up unless one of its subprotocols is chosen. The key's is the last resort, as it is sent back. */
const chooseProtocol = (offered: Set<string>): string | false =>
  [...offered].find((name) => !name.startsWith(KEY_PROTOCOL)) ?? [...offered][0] ?? false;

function* shakeHands(reply: FastifyReply, maxPayload: number): Operation<WebSocket> {
  const { raw, id } = reply.request;
  if (!isUpgrade(raw)) {
    reply.header("Upgrade", "websocket");
    throw new Refusal("invalid_request", "This route needs a WebSocket upgrade.", { status: 426 });
  }
  const { WebSocketServer } = yield* until(import("ws"));
  const options = { noServer: true, clientTracking: false, maxPayload, handleProtocols: chooseProtocol };
  let socket: WebSocket | undefined;
  let fault = "the connection has ended";
  new WebSocketServer(options)
    .on("headers", (headers) => headers.push(`X-Request-ID: ${id}`))
    .on("wsClientError", ({ message }) => {
      fault = message;
    })
    .handleUpgrade(raw, raw.socket, Buffer.alloc(0), (opened) => {
      socket = opened;
    });
  if (!socket) throw new EarthCloudError("invalid_request", `The WebSocket handshake failed: ${fault}.`);
  // This sends nothing: it is the status for the log and the metrics.
  reply.hijack().raw.writeHead(101);
  return socket;
}

function close(socket: WebSocket, code: number, reason?: string): void {
  if (socket.readyState === socket.CLOSED) return;
  const overdue = setTimeout(() => socket.terminate(), FAREWELL_MS);
  socket.once("close", () => clearTimeout(overdue)).close(code, reason);
  socket.resume();
}

/**
 * Turns a request into a WebSocket, which closes with the calling scope, or after ten minutes with no frame from the
 * client. It comes paused, so that no message is lost before someone listens.
 */
export function useSocket(reply: FastifyReply, frameBytes: number): Operation<WebSocket> {
  return resource(function* (provide) {
    const socket = yield* shakeHands(reply, frameBytes);
    socket.pause();
    const idle = setTimeout(() => close(socket, NORMAL, "Idle for 10 minutes."), IDLE_MS);
    for (const sign of ["message", "ping", "pong"]) socket.on(sign, () => idle.refresh());
    // After a frame that is malformed or too large, `ws` has begun to close with the fitting code.
    socket.on("error", () => close(socket, NORMAL));
    // Each ping is answered, which would pile up behind a client that never reads.
    socket.on("ping", () => isSwamped(socket) && socket.terminate());
    try {
      yield* provide(socket);
    } finally {
      clearTimeout(idle);
      if (reply.request.ticket?.stopped) close(socket, GOING_AWAY, "The server is shutting down.");
      else close(socket, NORMAL);
    }
  });
}

/** Whether a client has left so much unread that it is to be cut off. */
export const isSwamped = ({ bufferedAmount }: WebSocket): boolean => bufferedAmount > 16 * 2 ** 20;
