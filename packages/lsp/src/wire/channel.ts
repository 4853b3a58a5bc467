import { action, type Operation, race } from "effection";
import type { PipelinePort } from "../port.js";
import { Inbox } from "../session/inbox.js";
import { MESSAGE_BYTES, SHARED } from "../session/limits.js";
import { serveSession } from "../session/session.js";
import { type Frame, FrameReader, framed, TOO_LARGE } from "./frames.js";

/** The text frames of one WebSocket, or of anything like it. */
export interface Channel {
  send(text: string): void;
  close(): void;
  onMessage(listener: (text: string) => void): void;
  onClose(listener: () => void): void;
  /** Whether this client may run pipelines. Editing needs no permission. */
  mayRun: boolean;
}

const CUT_SHORT = "The frame does not end where its Content-Length says. The length counts bytes of UTF-8.";

/**
 * Serves one editor, until it leaves or sends `exit`. Then its runs are halted and the channel is closed.
 * Replies are bare JSON or have a `Content-Length` header, as the client's latest message did.
 *
 * @example yield* serveChannel(channel, createEngine());
 */
export function* serveChannel(channel: Channel, port: PipelinePort): Operation<void> {
  const inbox = new Inbox();
  let reader = new FrameReader();
  let isFramed = false;
  let isOpen = true;
  let closed: (() => void) | undefined;

  /** A header may have a frame to itself, as stream writers send it. A body is never split. */
  function framesOf(text: string): Frame[] {
    if (text.trim() === "") return [];
    isFramed = reader.awaitsBody || /^\s*content-(length|type):/i.test(text);
    if (!isFramed) return [Buffer.byteLength(text) > MESSAGE_BYTES ? { fault: TOO_LARGE } : { text }];
    const frames = reader.push(Buffer.from(text));
    if (!reader.isMidway) return frames;
    reader = new FrameReader();
    return frames.some((frame) => "fault" in frame) ? frames : [...frames, { fault: CUT_SHORT }];
  }

  function send(text: string): void {
    if (isOpen) channel.send(isFramed ? framed(text) : text);
  }

  channel.onMessage((text) => isOpen && inbox.add(framesOf(text)));
  channel.onClose(() => {
    isOpen = false;
    closed?.();
  });
  const closing = action<void>((resolve) => {
    closed = resolve;
    if (!isOpen) resolve();
    return () => {
      closed = undefined;
    };
  });
  try {
    yield* race([closing, serveSession({ inbox, send, port, limits: SHARED, mayRun: () => channel.mayRun })]);
  } finally {
    const wasOpen = isOpen;
    isOpen = false;
    if (wasOpen) channel.close();
  }
}
