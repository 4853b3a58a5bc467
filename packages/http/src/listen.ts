import type { AddressInfo, Socket } from "node:net";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { FastifyInstance } from "fastify";
import type { Settings } from "./options.js";

/** Node's default of 511 would make a thousand callers at once wait for TCP to retry. */
const BACKLOG = 4096;

/** Starts listening, and gives the URL. */
export async function listen(app: FastifyInstance, { port, host, tls }: Settings): Promise<string> {
  if (tls) {
    // A connection that has not finished its handshake is unknown to HTTP, and would hold up the close.
    const sockets = new Set<Socket>();
    app.server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
    app.addHook("preClose", async () => {
      for (const socket of sockets) socket.destroy();
    });
  }
  await app.listen({ port, host, backlog: BACKLOG }).catch((cause) => {
    if (!cause.syscall) throw cause;
    throw new EarthCloudError("unavailable", `Cannot listen on ${host}, port ${port} (${cause.code}).`, { cause });
  });
  const bound = (app.server.address() as AddressInfo).port;
  return `${tls ? "https" : "http"}://${host.includes(":") ? `[${host}]` : host}:${bound}`;
}
