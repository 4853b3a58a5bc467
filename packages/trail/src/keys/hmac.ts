import { hash } from "node:crypto";

const BLOCK = 64;

/**
 * HMAC-SHA-256 (RFC 2104) in base64, for a key of at most 64 bytes. `createHmac` makes a native object for every
 * message, which costs more than the hashing.
 */
export function hmacWith(key: Uint8Array): (text: string) => string {
  const padded = (pad: number, room: number): Buffer => {
    const buffer = Buffer.alloc(BLOCK + room, pad);
    for (const [at, byte] of key.entries()) buffer[at] = byte ^ pad;
    return buffer;
  };
  const [usual, outer] = [padded(0x36, 1024), padded(0x5c, 32)];
  return (text) => {
    const inner = BLOCK + text.length * 3 <= usual.length ? usual : padded(0x36, Buffer.byteLength(text));
    const message = inner.subarray(0, BLOCK + inner.write(text, BLOCK));
    outer.write(hash("sha256", message, "binary"), BLOCK, "binary");
    return hash("sha256", outer, "base64");
  };
}
