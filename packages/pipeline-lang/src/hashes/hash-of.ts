import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";

/**
 * SHA-256 of a text's UTF-8 bytes, as 64 lowercase hex digits.
 *
 * @example
 * hashOf("abc").slice(0, 8); // "ba7816bf"
 */
export function hashOf(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}
