import { type Bytes, fromBase64, sha256, utf8 } from "./bytes.js";

const MAX_NOTE = 1_000_000;
const MAX_SIGNATURES = 100;

export interface Checkpoint {
  origin: string;
  size: number;
  /** Base64. */
  root: string;
}

const hex = (bytes: Bytes): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

/** What a note claims, whoever signed it. */
export function readCheckpoint(note: string): Checkpoint | undefined {
  const [origin = "", size = "", root = ""] = note.split("\n", 3);
  const valid = origin !== "" && /^(0|[1-9]\d{0,14})$/.test(size) && fromBase64(root)?.length === 32;
  return valid ? { origin, size: Number(size), root } : undefined;
}

async function readVerifierKey(text: string): Promise<{ name: string; id: string; raw: Bytes }> {
  const [, name = "", id = "", encoded = ""] = /^([^+\s]+)\+([0-9a-f]{8})\+(\S+)$/.exec(text.trim()) ?? [];
  const key = fromBase64(encoded);
  if (key?.length !== 33 || key[0] !== 1 || !hex(await sha256(utf8(`${name}\n`), key)).startsWith(id)) {
    throw new Error("The verifier key must be an Ed25519 key written as NAME+ID+BASE64.");
  }
  return { name, id, raw: key.slice(1) };
}

/** The text of a signed note, if the key signed it. `what` names the note in errors. */
export async function openNote(note: string, verifierKey: string, what: string): Promise<string> {
  const { name, id, raw } = await readVerifierKey(verifierKey);
  const divider = note.lastIndexOf("\n\n");
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a note must not hold them
  const plain = note.length <= MAX_NOTE && note.isWellFormed() && !/[\u0000-\u0009\u000b-\u001f]/.test(note);
  if (!plain || divider < 0 || !note.endsWith("\n")) throw new Error(`The ${what} is not a signed note.`);
  const text = note.slice(0, divider + 1);
  const lines = note.slice(divider + 2, -1).split("\n");
  if (lines.length > MAX_SIGNATURES) throw new Error(`The ${what} has over ${MAX_SIGNATURES} signatures.`);

  const key = await crypto.subtle.importKey("raw", raw, "Ed25519", false, ["verify"]);
  let signed = false;
  for (const line of lines) {
    const [, signer, encoded = ""] = /^— ([^+\s]+) (\S+)$/.exec(line) ?? [];
    const bytes = fromBase64(encoded);
    if (!bytes || bytes.length < 5) throw new Error(`The ${what} has a malformed signature line.`);
    if (signer !== name || hex(bytes.slice(0, 4)) !== id) continue;
    signed = await crypto.subtle.verify("Ed25519", key, bytes.slice(4), utf8(text));
    if (!signed) throw new Error(`The ${what}'s signature by ${name} is false.`);
  }
  if (!signed) throw new Error(`The ${what} is not signed by ${name}+${id}.`);
  return text;
}

/**
 * Gives what a C2SP checkpoint says, or throws unless the key signed it. Others' signatures are skipped.
 * @example const { size, root } = await openCheckpoint(note, "example.org/trail+e900e827+AQOhB7/z…");
 */
export async function openCheckpoint(note: string, verifierKey: string): Promise<Checkpoint> {
  const checkpoint = readCheckpoint(await openNote(note, verifierKey, "checkpoint"));
  if (!checkpoint) throw new Error("The signed note is not a checkpoint: it needs an origin, a size and a root.");
  return checkpoint;
}
