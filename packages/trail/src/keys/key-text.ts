import { randomBytes } from "node:crypto";
import { EarthCloudError } from "@earthcloud/glyphir";
import { ED25519, type SigningKey, signingKey } from "./signing-key.js";

/** A new key, in the form of a signed-note signer key. */
export function newKeyText(): string {
  const seed = randomBytes(32);
  const [name, id] = signingKey(seed).verifierKey.split("+");
  return `PRIVATE+KEY+${name}+${id}+${Buffer.concat([ED25519, seed]).toString("base64")}`;
}

/** Reads a signer key, or 32 bytes in hex or base64. Errors name the `source` and never show the text. */
export function parseKey(written: string, source: string): SigningKey {
  const refuse = (why: string): EarthCloudError => new EarthCloudError("invalid_request", `${source} ${why}.`);
  const text = written.trim();
  if (/^[0-9a-f]{64}$/i.test(text)) return signingKey(Buffer.from(text, "hex"));
  if (/^[\w+/-]{43}=?$/.test(text)) return signingKey(Buffer.from(text, "base64"));
  const [, name, id, encoded] = /^PRIVATE\+KEY\+([^+\s\p{Cc}]+)\+([0-9a-f]{8})\+([\w+/=]+)$/u.exec(text) ?? [];
  if (!encoded) {
    throw refuse("is not a signing key: give PRIVATE+KEY+NAME+ID+BASE64, or 32 random bytes in hex or base64");
  }
  const typed = Buffer.from(encoded, "base64");
  if (typed[0] !== ED25519[0]) throw refuse(`has key type ${typed[0]}; this release reads only type 1, Ed25519`);
  const key = typed.length === 33 ? signingKey(typed.subarray(1), name) : undefined;
  if (!key?.verifierKey.startsWith(`${name}+${id}+`)) throw refuse("is damaged: the key does not match its id");
  return key;
}
