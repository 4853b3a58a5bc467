import { IncomingMessage, ServerResponse } from "node:http";
import type { Socket } from "node:net";
import type { FastifyInstance } from "fastify";

/** A subprotocol that begins so holds a key, in base64url. A browser has no other header to put it in. */
export const KEY_PROTOCOL = "earthcloud.bearer.";

/**
 * Once a server listens for upgrades, Node hands it every offer of one, with the body unread. Java's HTTP client offers
 * `h2c` with each request, so only the offer of a WebSocket counts here.
 */
export class SocketAwareMessage extends IncomingMessage {
  declare offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.method === "GET" && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}

export const isUpgrade = (request: IncomingMessage): boolean => (request as SocketAwareMessage).upgrade === true;

function adoptKey({ headers }: IncomingMessage): void {
  const offered = headers["sec-websocket-protocol"]?.split(",").map((name) => name.trim());
  const encoded = offered?.find((name) => name.startsWith(KEY_PROTOCOL))?.slice(KEY_PROTOCOL.length);
  if (encoded !== undefined) headers.authorization ??= `Bearer ${Buffer.from(encoded, "base64url")}`;
}

/** Makes each upgrade an ordinary request, which is guarded, counted and logged, and is over when its connection ends. */
export function routeUpgrades({ server }: FastifyInstance): void {
  server.on("upgrade", (request: IncomingMessage, socket: Socket, head: Buffer) => {
    socket.on("error", () => socket.destroy());
    const response = new ServerResponse(request);
    response.shouldKeepAlive = false;
    try {
      response.assignSocket(socket);
    } catch {
      // It came down a connection that is still busy with an earlier answer.
      socket.destroy();
      return;
    }
    if (head.length > 0) socket.unshift(head);
    socket.on("drain", () => response.emit("drain"));
    response.once("finish", () => socket.destroySoon());
    adoptKey(request);
    server.emit("request", request, response);
  });
}
