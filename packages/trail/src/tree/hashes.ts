import { createHash, hash } from "node:crypto";

// Hashes are base64 everywhere. These run once or twice for each append, which is why they do not use Web Crypto.

export const EMPTY_ROOT: string = hash("sha256", "", "base64");

export const leafHash = (text: string): string => hash("sha256", `\0${text}`, "base64");

export function nodeHash(left: string, right: string): string {
  const input = Buffer.concat([Buffer.of(1), Buffer.from(left, "base64"), Buffer.from(right, "base64")]);
  return hash("sha256", input, "base64");
}

export function saltedHash(salt: string, text: string): string {
  return createHash("sha256").update(`${salt}\n`).update(text).digest("base64");
}
