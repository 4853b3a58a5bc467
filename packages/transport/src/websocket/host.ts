import type { Socket } from "node:net";
import { action, resource } from "effection";
import { WebSocket } from "ws";
import { type DialOptions, describeError, describeStatus, dialOf } from "../network/dial.js";
import { unreachable } from "../network/flow.js";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";
import { type Channel, openChannel } from "./channel.js";

export type WebSocketTransportOptions = DialOptions;

/**
 * Reaches an agent that listens for WebSockets. Redirects are not followed.
 * @example yield* installRemoteAgent(Tides, websocketTransport({ url: "wss://tides.example", token }));
 */
export function websocketTransport(options: WebSocketTransportOptions): AgentTransportFactory {
  const dial = dialOf(options, "ws");
  const { url, headers, tls, connectTimeoutMs, maxMessageBytes } = dial;
  return () =>
    resource<AgentTransport>(function* (provide) {
      const ws = new WebSocket(url, { ...tls, headers, maxPayload: maxMessageBytes, perMessageDeflate: false });
      let channel: Channel | undefined;
      try {
        const { send, receive } = yield* action<Channel>((resolve, reject) => {
          const fail = (why: string, cause?: Error): void =>
            reject(unreachable(`Could not connect to ${url.origin}: ${why}.`, cause));
          const timer = setTimeout(fail, connectTimeoutMs, `no answer in ${connectTimeoutMs} ms`);
          let socket: Socket;
          ws.on("error", (error) => fail(describeError(error), error));
          ws.once("unexpected-response", (_, response) => fail(describeStatus(response.statusCode)));
          ws.once("upgrade", (response) => {
            socket = response.socket;
          });
          ws.once("open", () => {
            channel = openChannel(ws, socket, dial, "host");
            resolve(channel);
          });
          return () => clearTimeout(timer);
        });
        yield* provide({ send, receive });
      } finally {
        if (channel) channel.close("The host has left.");
        else ws.terminate();
      }
    });
}
