import { createHash, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import type { ResolvedConfig } from "@earthcloud/config";
import { EarthCloudError } from "@earthcloud/glyphir";
import { createSignal, ensure, type Operation, resource, until } from "effection";
import sirv from "sirv";
import { type WebSocket, WebSocketServer } from "ws";
import type { LocalServerBinding } from "./binding.js";
import { fileAt } from "./transports.js";

type Listener = NonNullable<ResolvedConfig["server"]>;

const LOOPBACK = /^(localhost|127\.\d+\.\d+\.\d+|::1|\[::1\])$/;
const MAX_MESSAGE_BYTES = 16 * 2 ** 20;
const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

function admits({ token, origins = [] }: Listener, { headers, url = "" }: IncomingMessage): boolean {
  const { origin, host = "", authorization } = headers;
  if (origin && origin !== `http://${host}` && !origins.includes(origin)) return false;
  // Without a token, a foreign name that points at this machine must not pass for our own page.
  if (!token) return LOOPBACK.test(host.replace(/:\d+$/, ""));
  const shown = authorization?.replace(/^Bearer /i, "") ?? new URLSearchParams(url.split("?")[1]).get("token");
  return timingSafeEqual(digest(shown ?? ""), digest(token));
}

/** The listener of `server.websocket`, for as long as the scope lasts. */
export function* useLocalServer(listener: Listener, base: string): Operation<LocalServerBinding> {
  const { port, host = "127.0.0.1" } = listener;
  if (!listener.token && !LOOPBACK.test(host))
    throw new EarthCloudError("invalid_request", "'server' needs a 'token' unless its host is loopback.");
  const http = createServer(
    listener.static ? sirv(fileAt(base, listener.static), { dev: true }) : (_, answer) => answer.writeHead(404).end(),
  );
  const sockets = new WebSocketServer({
    noServer: true,
    maxPayload: MAX_MESSAGE_BYTES,
    verifyClient: ({ req }: { req: IncomingMessage }) => admits(listener, req),
  });
  const connections = createSignal<Operation<WebSocket>, never>();
  http.on("upgrade", (request, raw, head) =>
    sockets.handleUpgrade(request, raw, head, (socket) => {
      // Nothing is read until a module has taken the socket, so that its first message is not lost.
      socket.on("error", () => socket.terminate()).pause();
      connections.send(
        resource(function* (provide) {
          setImmediate(() => socket.resume());
          try {
            yield* provide(socket);
          } finally {
            socket.close();
          }
        }),
      );
    }),
  );
  yield* ensure(() => {
    for (const socket of sockets.clients) socket.terminate();
    http.close().closeAllConnections();
  });
  yield* until(once(http.listen(port, host), "listening"));
  return { address: http.address() as AddressInfo, connections };
}
