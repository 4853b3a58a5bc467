import { once } from "node:events";
import { createServer, type Server, type ServerResponse } from "node:http";
import { createServer as createTlsServer } from "node:https";
import { type AddressInfo, isIPv6, type Socket } from "node:net";
import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import type { AgentServerTransport, ProtocolServerOptions } from "@earthcloud/protocol-server";
import { type Operation, resource, until } from "effection";
import { type Admission, type AdmissionOptions, createAdmission, isLoopback, type Refusal } from "./admission.js";
import { type ClientOptions, useClients } from "./clients.js";
import { CLOSE_MS, type ConnectionLimits, checkCount, type Limits, limitsOf } from "./limits.js";

export interface ListenOptions extends AdmissionOptions, ConnectionLimits, ClientOptions, ProtocolServerOptions {
  /** 0 takes a free one. */
  port: number;
  /** 127.0.0.1 by default. */
  host?: string;
  /** PEM texts, not paths. With `ca`, every client must show a certificate that it signed. */
  tls?: { cert: string | Buffer; key: string | Buffer; ca?: string | Buffer };
}

/** One client's connection, as its agent sees it. */
export interface Client extends AgentServerTransport {
  close(why: string): void;
}

/** What a wire needs in order to turn requests into clients. */
export interface Door {
  admission: Admission;
  limits: Limits;
  /** Why there is no room for another client, if there is none. */
  full(): Refusal | undefined;
  serve(client: Client): void;
}

/** Answers `{ok: true}`, or a refusal. */
export function reply(response: ServerResponse, refusal?: Refusal): void {
  if (refusal?.status === 401) response.setHeader("www-authenticate", "Bearer");
  response.writeHead(refusal?.status ?? 200, { "content-type": "application/json" });
  response.end(JSON.stringify({ ok: !refusal, error: refusal?.error }));
}

function serverFor(tls: ListenOptions["tls"]): Server {
  const options = { keepAlive: true, keepAliveInitialDelay: 30_000 };
  if (!tls) return createServer(options);
  const { cert, key, ca } = tls;
  try {
    if (!cert || !key) throw new Error("one is missing");
    return createTlsServer({ ...options, cert, key, ca, requestCert: ca !== undefined });
  } catch (cause) {
    throw new TypeError(`'tls' needs a PEM 'cert' and its 'key': ${(cause as Error).message}.`, { cause });
  }
}

/** Listens until the scope ends. `wire` attaches one transport's request handlers. */
export function useListener<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  options: ListenOptions,
  scheme: "ws" | "http",
  wire: (server: Server, door: Door) => void,
): Operation<{ url: string }> {
  return resource(function* (provide) {
    const { port, host = "127.0.0.1", token, tls } = options;
    checkCount("port", port, 0, 65_535);
    if (token === false && !isLoopback(host)) throw new TypeError(`Listening on '${host}' needs a 'token'.`);
    const door = { admission: createAdmission(options), limits: limitsOf(options) };
    const server = serverFor(tls);
    const clients = yield* useClients(implementation, options);
    const sockets = new Set<Socket>();
    server.on("connection", (socket) => {
      sockets.add(socket.once("close", () => sockets.delete(socket)));
    });
    // A failure to accept one connection, as when descriptors run out, must not end the process.
    server.on("error", () => {});
    wire(server, { ...door, full: clients.full, serve: clients.serve });
    try {
      yield* until(once(server.listen(port, host), "listening"));
      const bound = (server.address() as AddressInfo).port;
      yield* provide({ url: `${scheme}${tls ? "s" : ""}://${isIPv6(host) ? `[${host}]` : host}:${bound}` });
    } finally {
      yield* clients.stop();
      const cut = setTimeout(() => {
        for (const socket of sockets) socket.destroy();
      }, CLOSE_MS);
      yield* until(new Promise((resolve) => server.close(resolve)));
      clearTimeout(cut);
    }
  });
}
