import type { ConnectionOptions, NatsConnection } from "@nats-io/transport-node";
import { type Operation, race, resource, sleep, until, withResolvers } from "effection";
import { describeError } from "../network/dial.js";
import { unreachable } from "../network/flow.js";
import { CLOSE_MS } from "../network/limits.js";
import { Frame, piecesOf } from "./frames.js";
import type { Meeting } from "./options.js";

/** How long after a reconnection the peers may still be on their way back. */
const SETTLE_MS = 2000;

const CLIENT: ConnectionOptions = {
  name: "earthcloud",
  timeout: 10_000,
  maxReconnectAttempts: -1,
  reconnectTimeWait: 250,
  reconnectJitterTLS: 250,
  ignoreAuthErrorAbort: true,
  pingInterval: 5000,
  maxPingOut: 3,
  // The system's resolver knows hosts files and search domains; the client's own does not.
  resolve: false,
};

export interface Received {
  kind: number;
  subject: string;
  reply: string;
  data: Buffer;
}

/** A connection that comes back by itself. What is sent while it is away is lost. */
export interface Bus {
  /** Gives the function that stops listening, which still delivers what the server has already sent. */
  listen(subject: string, hear: (frame: Received) => void, queue?: string): () => void;
  signal(subject: string, kind: number, reply?: string): void;
  send(subject: string, message: Buffer, reply?: string): void;
  /** Waits until the server has all that was sent, but not for long. */
  flush(): Operation<void>;
  isUp(): boolean;
  /** Whether `nobody` can be believed. */
  isSettled(): boolean;
  /** Gives the reason why this connection is of no more use. */
  readonly failed: Operation<Error>;
}

function* dial({ client, shown }: Meeting): Operation<NatsConnection> {
  const { connect } = yield* until(import("@nats-io/transport-node"));
  const dialling = connect({ ...CLIENT, ...client });
  let connection: NatsConnection | undefined;
  try {
    connection = yield* until(dialling);
    return connection;
  } catch (error) {
    const why = error instanceof Error ? describeError(error) : "it closed the connection";
    throw unreachable(`Could not connect to NATS at ${shown}: ${why}.`);
  } finally {
    if (!connection) dialling.then((late) => late.close()).catch(() => {});
  }
}

export function useBus(meeting: Meeting): Operation<Bus> {
  return resource(function* (provide) {
    const connection = yield* dial(meeting);
    const failed = withResolvers<Error>();
    const fail = (why: string): void => failed.resolve(unreachable(`NATS at ${meeting.shown}: ${why}.`));
    let maxPayload = connection.info?.max_payload ?? 0;
    let settledAt = 0;
    let up = true;

    async function watch(): Promise<void> {
      for await (const status of connection.status()) {
        if (status.type === "disconnect") up = false;
        if (status.type === "reconnect") [up, settledAt] = [true, performance.now() + SETTLE_MS];
        if (status.type === "error" && status.error.name === "PermissionViolationError") fail(status.error.message);
      }
    }

    function publish(subject: string, data: Uint8Array, reply?: string): void {
      if (subject && up && connection.info && !connection.isClosed()) connection.publish(subject, data, { reply });
    }

    function* flush(): Operation<void> {
      if (up) yield* race([until(connection.flush().catch(() => {})), sleep(CLOSE_MS)]);
    }

    const listen: Bus["listen"] = (pattern, hear, queue) => {
      const subscription = connection.subscribe(pattern, {
        queue,
        callback(error, message): void {
          if (error) fail(error.message);
          else {
            const { subject, reply = "", data, headers } = message;
            const kind = headers?.code === 503 ? Frame.nobody : data[0] || -1;
            hear({ kind, subject, reply, data: Buffer.from(data) });
          }
        },
      });
      return () => void subscription.drain().catch(() => {});
    };

    watch().catch((error) => fail(describeError(error)));
    connection.closed().then((error) => fail(error ? describeError(error) : "the connection is closed"));
    try {
      yield* provide({
        listen,
        flush,
        signal: (subject, kind, reply) => publish(subject, Uint8Array.of(kind), reply),
        send(subject: string, message: Buffer, reply?: string): void {
          maxPayload = connection.info?.max_payload ?? maxPayload;
          for (const piece of piecesOf(message, maxPayload)) publish(subject, piece, reply);
        },
        isUp: () => up,
        isSettled: () => up && performance.now() >= settledAt,
        failed: failed.operation,
      });
    } finally {
      try {
        yield* flush();
      } finally {
        connection.close().catch(() => {});
      }
    }
  });
}
