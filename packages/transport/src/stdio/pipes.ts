import type { Readable, Writable } from "node:stream";
import { ProtocolErrorCode } from "@earthcloud/protocol";
import type { Operation } from "effection";
import { decode, encode, unreadable } from "../network/codec.js";
import { type Inbox, isFull } from "../network/flow.js";
import { splitLines } from "./lines.js";

const OPENING = '{"jsonrpc"';
const NOT_ASCII = /[\u0080-\uffff]/;

/**
 * Fills an inbox from lines of JSON, pausing the input while it is full. Other text goes to `stray`.
 * Gives the function that stops reading.
 */
export function readMessages(
  input: Readable,
  inbox: Inbox,
  maxBytes: number,
  stray: (text: string) => void,
): () => void {
  let room = true;

  function line(text: string): void {
    let message = decode(text);
    if (message === undefined) {
      // Text printed without a newline ends up in front of the next message.
      const start = Math.max(text.indexOf(OPENING), 0);
      const rest = text.slice(start);
      if (start > 0) message = decode(rest);
      message ??= unreadable(rest);
      const noise = message === undefined ? text : text.slice(0, start);
      if (noise.trim() !== "") stray(`${noise}\n`);
    }
    if (message !== undefined) room = inbox.add(message, text.length);
  }

  function tooLong(head: string): void {
    const why = `it is over the limit of ${maxBytes} bytes`;
    const refusal = unreadable(head, why, ProtocolErrorCode.InvalidRequest);
    if (refusal) inbox.add(refusal, head.length);
    else inbox.close(`A line was refused: ${why}.`);
  }

  const split = splitLines(maxBytes, { line, tooLong });
  function onData(chunk: Buffer): void {
    split(chunk);
    if (room) return;
    room = true;
    input.pause();
    inbox.whenRoom(() => input.resume());
  }
  input.on("data", onData).resume();
  return () => void input.off("data", onData).pause();
}

/** Tisyn's readers garble a character that is cut between two chunks, which cannot happen to an escape. */
function escaped(text: string): string {
  if (!NOT_ASCII.test(text)) return text;
  const bytes = Buffer.allocUnsafe(text.length * 6);
  let at = 0;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x80) bytes[at++] = unit;
    else {
      at = bytes.writeUInt16BE(0x5c75, at);
      for (let shift = 12; shift >= 0; shift -= 4) bytes[at++] = "0123456789abcdef".charCodeAt((unit >> shift) & 15);
    }
  }
  return bytes.toString("latin1", 0, at);
}

/** Gives a `send` that writes lines of JSON, and waits while the output is full. */
export function writeMessages(output: Writable, inbox: Inbox, maxBytes: number): (message: unknown) => Operation<void> {
  const write = output.write.bind(output);
  const uncork = (): void => output.uncork();
  return function* (message) {
    const text = encode(message, maxBytes);
    const ascii = escaped(text);
    // The messages of one turn of the event loop leave in one system call.
    if (output.writableCorked === 0) {
      output.cork();
      process.nextTick(uncork);
    }
    write(`${ascii.length > maxBytes ? text : ascii}\n`);
    if (isFull(output)) yield* inbox.drain(output, false);
  };
}
