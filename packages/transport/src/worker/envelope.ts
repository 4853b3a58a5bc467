import { MessageChannel, MessagePort, type Worker } from "node:worker_threads";
import { type Operation, type WithResolvers, withResolvers } from "effection";
import { encode } from "../network/codec.js";
import { createInbox, type Inbox } from "../network/flow.js";

/** How many messages may be on their way before `send` waits. */
const WINDOW = 64;

export interface Envelope {
  type?: string;
  value?: unknown;
  response?: unknown;
  result?: { ok: boolean; error?: { message?: string } };
}

export interface Mailbox {
  readonly stream: Inbox["stream"];
  send(message: unknown): Operation<void>;
  /** Takes a message from the peer, and confirms it once there is room for more. */
  accept(envelope: Envelope): void;
  close(why: string, cause?: unknown): void;
}

/**
 * One end of the envelope of `@effectionx/worker` 0.5, in which every message brings a port for its receipt.
 * Values are reduced to JSON, so that an agent behaves here as it does behind any other wire.
 */
export function createMailbox(peer: Worker | MessagePort, type: "send" | "request", maxBytes: number): Mailbox {
  const inbox = createInbox();
  let unconfirmed = 0;
  let room: WithResolvers<void> | undefined;

  return {
    stream: inbox.stream,
    *send(message: unknown): Operation<void> {
      const value = JSON.parse(encode(message, maxBytes));
      if (inbox.closed) return;
      const { port1: receipt, port2: response } = new MessageChannel();
      receipt.once("message", () => {
        receipt.postMessage({ type: "ack" });
        receipt.close();
        unconfirmed--;
        room?.resolve();
      });
      receipt.unref();
      peer.postMessage({ type, value, response }, [response]);
      if (++unconfirmed < WINDOW) return;
      room = withResolvers();
      yield* room.operation;
    },
    accept({ value, response }: Envelope): void {
      if (!(response instanceof MessagePort)) return;
      // A clone's size is not known, so each counts as 4 KiB.
      inbox.add(value, 4096);
      response.once("message", () => response.close());
      response.unref();
      inbox.whenRoom(() => response.postMessage({ type: "response", result: { ok: true, value: undefined } }));
    },
    close(why: string, cause?: unknown): void {
      inbox.close(why, cause);
      room?.resolve();
    },
  };
}
