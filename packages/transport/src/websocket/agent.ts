import { STATUS_CODES } from "node:http";
import type { Duplex } from "node:stream";
import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import type { Operation } from "effection";
import { WebSocketServer } from "ws";
import type { Refusal } from "../network/admission.js";
import { type ListenOptions, reply, useListener } from "../network/listener.js";
import { openChannel } from "./channel.js";

function turnAway(socket: Duplex, { status, error }: Refusal): void {
  const body = JSON.stringify({ ok: false, error });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    "Connection: close",
    "Content-Type: application/json",
    `Content-Length: ${Buffer.byteLength(body)}`,
    ...(status === 401 ? ["WWW-Authenticate: Bearer"] : []),
  ];
  socket.on("error", () => socket.destroy());
  socket.end(`${head.join("\r\n")}\r\n\r\n${body}`, () => socket.destroy());
}

/**
 * Serves an agent to WebSocket clients, on any path, until the scope ends. Handlers inherit this scope's context.
 * @example const { url } = yield* useWebSocketAgent(implementAgent(Tides, handlers), { port: 7400, token });
 */
export function useWebSocketAgent<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  listen: ListenOptions,
): Operation<{ url: string }> {
  return useListener(implementation, listen, "ws", (server, { admission, limits, full, serve }) => {
    const upgrades = new WebSocketServer({ noServer: true, clientTracking: false, maxPayload: limits.maxMessageBytes });
    server.on("request", (_, response) => reply(response, { status: 426, error: "This agent speaks WebSocket." }));
    server.on("upgrade", (request, socket, head) => {
      const refusal = admission.refuse(request) ?? full();
      if (refusal) return turnAway(socket, refusal);
      upgrades.handleUpgrade(request, socket, head, (ws) => {
        const { send, receive, close } = openChannel(ws, request.socket, limits, "agent");
        serve({ send, close, receive: () => receive });
      });
    });
  });
}
