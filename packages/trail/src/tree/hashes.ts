import { hash } from "node:crypto";

// Hashes are base64 everywhere. These run once or twice for each append, which is why they do not use Web Crypto.

export const EMPTY_ROOT: string = hash("sha256", "", "base64");

export const leafHash = (text: string): string => hash("sha256", `\0${text}`, "base64");

const HASH_BYTES = 32;
const node = Buffer.alloc(1 + 2 * HASH_BYTES);

export function nodeHash(left: string, right: string): string {
  node.fill(1);
  node.write(left, 1, HASH_BYTES, "base64");
  node.write(right, 1 + HASH_BYTES, HASH_BYTES, "base64");
  return hash("sha256", node, "base64");
}

export const saltedHash = (salt: string, text: string): string => hash("sha256", `${salt}\n${text}`, "base64");
