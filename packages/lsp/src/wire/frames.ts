import { inWords, MESSAGE_BYTES } from "../session/limits.js";

/** The text of one message, or why there is none. */
export type Frame = { text: string } | { fault: string };

export const TOO_LARGE = `A message may have at most ${inWords(MESSAGE_BYTES)} bytes.`;
const HEADER_BYTES = 8192;
const NO_LENGTH = "A message must begin with 'Content-Length: N' and an empty line.";

export const framed = (text: string): string => `Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`;

/** Splits bytes into `Content-Length` frames. After a bad one it goes on at the next header. */
export class FrameReader {
  private chunks: Buffer[] = [];
  private size = 0;
  /** The length of the body whose header has been read. */
  private expected: number | undefined;
  private skipping = 0;

  /** Whether it holds the beginning of a header or of a body. */
  get isMidway(): boolean {
    return this.skipping > 0 || this.chunks.some((chunk) => chunk.toString("latin1").trim() !== "");
  }

  get awaitsBody(): boolean {
    return this.expected !== undefined;
  }

  push(chunk: Buffer): Frame[] {
    this.chunks.push(chunk);
    this.size += chunk.length;
    if (this.size < (this.expected ?? 0)) return [];
    const frames: Frame[] = [];
    let rest = Buffer.concat(this.chunks);
    for (let used = this.take(rest, frames); used !== undefined; used = this.take(rest, frames)) {
      rest = rest.subarray(used);
    }
    this.chunks = [rest];
    this.size = rest.length;
    return frames;
  }

  /** Reads one header or body. Gives the bytes used, or nothing if more must come first. */
  private take(bytes: Buffer, frames: Frame[]): number | undefined {
    const { expected, skipping } = this;
    if (skipping > 0) {
      this.skipping = Math.max(0, skipping - bytes.length);
      return skipping - this.skipping || undefined;
    }
    if (expected === undefined) return this.takeHeader(bytes, frames);
    if (bytes.length < expected) return undefined;
    this.expected = undefined;
    const text = bytes.toString("utf8", 0, expected);
    if (text.trim() !== "") frames.push({ text });
    return expected;
  }

  private takeHeader(bytes: Buffer, frames: Frame[]): number | undefined {
    // Most headers are short, and one chunk may hold thousands of them.
    const header = [128, HEADER_BYTES].reduce<string | undefined>(
      (found, size) => found ?? /^.*?\r?\n\r?\n/s.exec(bytes.toString("latin1", 0, size))?.[0],
      undefined,
    );
    if (header === undefined) {
      if (bytes.length < HEADER_BYTES) return undefined;
      frames.push({ fault: NO_LENGTH });
      return HEADER_BYTES / 2;
    }
    const length = Number(/content-length:[ \t]*(\d+)[ \t]*\r?\n/i.exec(header)?.[1]);
    if (length <= MESSAGE_BYTES) this.expected = length;
    else if (length > MESSAGE_BYTES) {
      this.skipping = length;
      frames.push({ fault: TOO_LARGE });
    } else if (header.trim() !== "") frames.push({ fault: NO_LENGTH });
    return header.length;
  }
}
