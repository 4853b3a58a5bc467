import { existsSync, writeFileSync } from "node:fs";
import { misuse } from "./command.js";

const VERIFIER_KEY = /^[^+\s]+\+[0-9a-f]{8}\+[A-Za-z0-9+/]{44}$/;

async function readText(path: string): Promise<{ name: string; text: string }> {
  const { readTextFile } = await import("@earthcloud/text-files");
  const { name, text } = await readTextFile(path);
  return { name, text: text.trim() };
}

function parseJson({ name, text }: { name: string; text: string }): Record<string, unknown> {
  try {
    return Object(JSON.parse(text));
  } catch (error) {
    throw misuse(`${name} is not whole JSON: ${(error as Error).message}`);
  }
}

/** A field of what `trail checkpoint --json` and `GET /v1/checkpoint` give. */
function checkpointField(file: { name: string; text: string }, field: "note" | "verifier_key"): string {
  const json = parseJson(file);
  const value = Object(json.checkpoint ?? json)[field];
  return typeof value === "string" ? value : "";
}

export const readJsonFile = async (path: string): Promise<unknown> => parseJson(await readText(path));

/** The key itself, or a file that holds it. An export is no such file: it must not vouch for itself. */
export async function readVerifierKey(given: string): Promise<string> {
  let key = given.trim();
  if (!VERIFIER_KEY.test(key) && existsSync(given)) {
    const file = await readText(given);
    key = file.text.startsWith("{") ? checkpointField(file, "verifier_key") : file.text;
  }
  if (VERIFIER_KEY.test(key)) return key;
  // What was given is not repeated, in case it is the private key.
  throw misuse(
    '--key must be a verifier key, NAME+ID+BASE64, or a file that holds one. "earthcloud trail checkpoint ' +
      '--verifier-key" prints it; the private signing key is never needed.',
  );
}

/** A saved checkpoint's note, from the note itself, the JSON answer or an export. */
export async function readCheckpointFile(path: string): Promise<string> {
  const file = await readText(path);
  let note = file.text;
  if (note.startsWith("{")) {
    const { checkpoint } = parseJson(file);
    note = typeof checkpoint === "string" ? checkpoint : checkpointField(file, "note");
  }
  const lines = note
    .trim()
    .split("\n")
    .map((line) => line.trim());
  const divider = lines.indexOf("");
  if (divider < 3)
    throw misuse(`${file.name} is not a checkpoint. Save one with "earthcloud trail checkpoint --out FILE".`);
  // Shells on Windows garble the dash that begins a signature line. It is no part of what is signed.
  const signatures = lines
    .slice(divider)
    .filter(Boolean)
    .map((line) => line.replace(/^\S{1,6} /, "— "));
  return `${[...lines.slice(0, divider + 1), ...signatures].join("\n")}\n`;
}

/** JSON in ASCII alone, which no shell's redirection can garble. */
export const asciiJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(
    /[\u007f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** For its owner alone, since an export holds what was said. */
export function save(path: string, text: string): void {
  try {
    writeFileSync(path, text, { mode: 0o600 });
  } catch (error) {
    throw misuse(`Cannot write ${path}: ${(error as Error).message}`);
  }
}
