/**
 * The first byte of every NATS message. A host offers a call to the queue group, and sends it to the first worker
 * that claims it. An offer starts nothing, so it may be repeated, and the host always knows who has a call.
 */
export const Frame = {
  /** Never sent: the server's own answer when nobody listens on a subject. */
  nobody: 0,
  offer: 1,
  claim: 2,
  /** A piece of a protocol message, after the message's length and the piece's offset as 32-bit numbers. */
  piece: 3,
  cancel: 4,
  /** The host asks whether the worker still has the call. */
  probe: 5,
  /** The worker says that it has. */
  alive: 6,
  /** The worker does not have it, and may have run it. */
  gone: 7,
  /** The worker has not begun it, and will not. */
  declined: 8,
} as const;

export const HEADER = 9;

export function* piecesOf(message: Buffer, maxPayload: number): Generator<Buffer> {
  const room = Math.max(maxPayload - HEADER, 1);
  for (let offset = 0; offset < message.length; offset += room) {
    const header = Buffer.alloc(HEADER, Frame.piece);
    header.writeUInt32BE(message.length, 1);
    header.writeUInt32BE(offset, 5);
    yield Buffer.concat([header, message.subarray(offset, offset + room)]);
  }
}

/** Takes the next piece, and gives the message's text once it is whole. It throws if the message is too large. */
export type Joiner = (piece: Buffer) => string | undefined;

/** A message that has lost a piece is dropped. Its call is then found to be `gone`. */
export function createJoiner(maxBytes: number): Joiner {
  let parts: Buffer[] = [];
  let held = 0;
  return (piece) => {
    if (piece.length < HEADER) return undefined;
    const [length, offset] = [piece.readUInt32BE(1), piece.readUInt32BE(5)];
    if (length > maxBytes) throw new RangeError(`The message has ${length} bytes, over the limit of ${maxBytes}.`);
    if (offset !== held) [parts, held] = [[], 0];
    if (offset !== held) return undefined;
    parts.push(piece.subarray(HEADER));
    held += piece.length - HEADER;
    if (held < length) return undefined;
    const text = Buffer.concat(parts).toString();
    [parts, held] = [[], 0];
    return text;
  };
}
