const NEWLINE = 0x0a;
const HEAD_BYTES = 300;

export interface LineListener {
  line(text: string): void;
  /** A line has outgrown the limit. The rest of it is dropped as it comes. */
  tooLong(head: string): void;
}

/** Splits bytes into lines before decoding them, so that a character cut between two chunks stays whole. */
export function splitLines(maxBytes: number, listener: LineListener): (chunk: Buffer) => void {
  let parts: Buffer[] = [];
  let size = 0;

  function keep(part: Buffer): void {
    if (size > maxBytes) return;
    parts.push(part);
    size += part.length;
    if (size <= maxBytes) return;
    listener.tooLong(Buffer.concat(parts, Math.min(size, HEAD_BYTES)).toString());
    parts = [];
  }

  return (chunk) => {
    let start = 0;
    for (let end = chunk.indexOf(NEWLINE); end !== -1; end = chunk.indexOf(NEWLINE, start)) {
      if (size === 0 && end - start <= maxBytes) listener.line(chunk.toString("utf8", start, end));
      else {
        keep(chunk.subarray(start, end));
        if (size <= maxBytes) listener.line(Buffer.concat(parts).toString());
        parts = [];
        size = 0;
      }
      start = end + 1;
    }
    if (start < chunk.length) keep(chunk.subarray(start));
  };
}
