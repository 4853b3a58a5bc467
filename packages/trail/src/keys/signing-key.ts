import { createHash, createPrivateKey, createPublicKey, hkdfSync, sign } from "node:crypto";
import { hmacWith } from "./hmac.js";

/** The key of one log. It has no property that holds the secret, so logging it is harmless. */
export interface SigningKey {
  /** The key's name, which is the first line of its checkpoints. */
  readonly origin: string;
  /** The public half, as `openCheckpoint` and other signed-note verifiers take it. */
  readonly verifierKey: string;
  /** The signed note for a tree. The same tree always gives the same note. */
  checkpoint(size: number, root: string): string;
  /** Signs any text that ends with a newline, as a C2SP note. */
  note(text: string): string;
  /** Vouches for one event at one place, so that verification can tell which event was tampered with. */
  seal(index: number, eventId: string, hash: string): string;
}

export const ED25519 = Buffer.of(1);
const PKCS8_PREFIX = Buffer.from("302e020100300506032b657004220420", "hex");

/** From 32 private bytes. A key that has no name is named after its public half. */
export function signingKey(seed: Uint8Array, name?: string): SigningKey {
  const secret = createPrivateKey({ key: Buffer.concat([PKCS8_PREFIX, seed]), format: "der", type: "pkcs8" });
  const raw = createPublicKey(secret).export({ format: "der", type: "spki" }).subarray(-32);
  const origin = name ?? `earthcloud/trail/${raw.toString("hex", 0, 8)}`;
  const typed = Buffer.concat([ED25519, raw]);
  const id = createHash("sha256").update(`${origin}\n`).update(typed).digest().subarray(0, 4);
  const hmac = hmacWith(Buffer.from(hkdfSync("sha256", seed, "", "earthcloud trail seal 1", 32)));
  const note = (text: string): string =>
    `${text}\n— ${origin} ${Buffer.concat([id, sign(null, Buffer.from(text), secret)]).toString("base64")}\n`;
  return {
    origin,
    verifierKey: `${origin}+${id.toString("hex")}+${typed.toString("base64")}`,
    checkpoint: (size, root) => note(`${origin}\n${size}\n${root}\n`),
    note,
    seal: (index, eventId, hash) => hmac(`${index}\n${eventId}\n${hash}`).slice(0, 24),
  };
}
