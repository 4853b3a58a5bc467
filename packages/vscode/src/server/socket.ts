import { ensure, type Operation, resource, sleep, spawn, withResolvers } from "effection";
import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type DataCallback,
  Disposable,
  type Message,
} from "vscode-languageclient/node";
import { WebSocket } from "ws";
import type { Link } from "./link.js";
import { messageOf } from "./notify.js";

const HANDSHAKE_MS = 10_000;
const PING_MS = 30_000;

/** Connects to `/lsp`. Pings keep an idle socket open, and one that goes unanswered ends it. */
export function useSocket(url: URL, key: string | undefined): Operation<Link> {
  return resource(function* (provide) {
    const address = url.origin + url.pathname;
    const headers = key ? { Authorization: `Bearer ${key}` } : {};
    const socket = new WebSocket(url, { headers, handshakeTimeout: HANDSHAKE_MS });
    const opened = withResolvers<void>();
    const lost = withResolvers<string>();
    socket.on("open", opened.resolve);
    socket.on("error", (error) => {
      const advice = /response: 40[13]/.test(error.message) ? ' Run "EarthCloud: Set Server Key".' : "";
      opened.reject(new Error(`Cannot connect to ${address} (${messageOf(error)}).${advice}`));
    });
    socket.on("close", (code) => lost.resolve(`The connection to ${address} closed with code ${code}.`));
    yield* ensure(() => socket.terminate());
    yield* opened.operation;

    yield* spawn(function* () {
      let answered = true;
      socket.on("pong", () => {
        answered = true;
      });
      while (answered) {
        answered = false;
        socket.ping();
        yield* sleep(PING_MS);
      }
      socket.terminate();
    });
    const transports = { reader: new FrameReader(socket), writer: new FrameWriter(socket) };
    yield* provide({ transports, lost: lost.operation });
  });
}

class FrameReader extends AbstractMessageReader {
  constructor(private readonly socket: WebSocket) {
    super();
    socket.on("close", () => this.fireClose());
  }

  /** A frame is one message. Constellation's server puts a `Content-Length` header before it. */
  listen(callback: DataCallback): Disposable {
    const read = (data: unknown): void => {
      const text = String(data).replace(/^Content-Length: *\d+\r\n\r\n/i, "");
      try {
        if (text.trim()) callback(JSON.parse(text));
      } catch (error) {
        this.fireError(error);
      }
    };
    this.socket.on("message", read);
    return Disposable.create(() => this.socket.off("message", read));
  }
}

class FrameWriter extends AbstractMessageWriter {
  constructor(private readonly socket: WebSocket) {
    super();
  }

  /** A send that fails closes the socket, and that fails the requests which are waiting. */
  write(message: Message): Promise<void> {
    return new Promise((resolve) => this.socket.send(JSON.stringify(message), () => resolve()));
  }

  end(): void {
    this.socket.close();
  }
}
