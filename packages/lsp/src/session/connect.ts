import {
  AbstractMessageReader,
  AbstractMessageWriter,
  type Connection,
  createConnection,
  type DataCallback,
  Disposable,
  type Message,
  type WatchDog,
} from "vscode-languageserver";
// Not `vscode-languageserver/node`, which reads the command line and ends the whole process on a client's `exit`.
import { createProtocolConnection } from "vscode-languageserver-protocol/node";
import type { Allowance } from "./allowance.js";

class Reader extends AbstractMessageReader {
  deliver: DataCallback = () => {};

  listen(callback: DataCallback): Disposable {
    this.deliver = callback;
    return Disposable.create(() => {});
  }
}

class Writer extends AbstractMessageWriter {
  constructor(private readonly send: (text: string) => void) {
    super();
  }

  /** Never rejects: the library leaves some of these promises unwatched, and a broken socket reports its own close. */
  async write(message: Message): Promise<void> {
    try {
      this.send(JSON.stringify(message));
    } catch (error) {
      this.fireError(error, message);
    }
  }

  end(): void {}
}

export interface Link {
  connection: Connection;
  /** The connection handles the message in the next turn of the event loop. */
  deliver(message: Message): void;
  write(message: object): void;
}

/** A connection of the library that is fed by hand, and whose handlers are charged to the allowance. */
export function connect(send: (text: string) => void, watchDog: WatchDog, allowance: Allowance): Link {
  const reader = new Reader();
  const writer = new Writer(send);
  const connection = createConnection(
    () =>
      createProtocolConnection(reader, writer, undefined, {
        messageStrategy: {
          handleMessage(message, next) {
            allowance.charge();
            return next(message);
          },
        },
      }),
    watchDog,
  );
  return {
    connection,
    deliver: (message) => reader.deliver(message),
    write: (message) => void writer.write({ jsonrpc: "2.0", ...message }),
  };
}
