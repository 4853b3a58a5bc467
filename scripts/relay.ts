import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/** Stands between a client and a server for one test. `pass` says what becomes of each piece that the client sends. */
export async function startRelay(url: string, pass: (piece: Buffer, server: Socket, client: Socket) => void) {
  const address = new URL(url);
  const port = Number(address.port);
  const sockets: Socket[] = [];
  const relay = createServer((client) => {
    const server = connect(port, "127.0.0.1");
    sockets.push(client, server);
    client.on("data", (piece) => pass(piece, server, client)).on("close", () => server.end());
    server.pipe(client);
    for (const socket of [client, server]) socket.setNoDelay().on("error", () => {});
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy();
    relay.close();
  });
  address.port = String((relay.address() as AddressInfo).port);
  return String(address);
}
