import { randomUUID } from "node:crypto";
import {
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import { newKeyText, parseKey } from "./key-text.js";
import type { SigningKey } from "./signing-key.js";

function syncFolder(path: string): void {
  if (process.platform === "win32") return;
  const folder = openSync(path, "r");
  try {
    fsyncSync(folder);
  } finally {
    closeSync(folder);
  }
}

/** The file appears whole or not at all, and if several processes race, the first one's key stands. */
function createKeyFile(file: string): void {
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  const draft = `${file}.${randomUUID()}`;
  const text = `${newKeyText()}\n`;
  const options = { flag: "wx", mode: 0o600, flush: true };
  try {
    writeFileSync(draft, text, options);
    linkSync(draft, file);
  } catch {
    // Either the race is lost, or this file system has no hard links.
    if (!existsSync(file)) writeFileSync(file, text, options);
  } finally {
    rmSync(draft, { force: true });
  }
  syncFolder(dirname(file));
}

function readKeyFile(file: string, create: boolean): string {
  try {
    if (create && !existsSync(file)) createKeyFile(file);
    const bytes = readFileSync(file);
    // PowerShell's `>` writes UTF-16.
    return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw code === "ENOENT"
      ? new EarthCloudError("not_found", `There is no signing key at ${file}, and EARTHCLOUD_SIGNING_KEY is not set.`)
      : new EarthCloudError("unavailable", `Cannot use the signing key at ${file}: ${message}`, { cause });
  }
}

/**
 * Gives the log's key: `key` (the value of `EARTHCLOUD_SIGNING_KEY`) unless that is blank, or else the one in `file`.
 * A missing file is made with mode 0600, or is `not_found` when `create` is false.
 * @example const key = loadSigningKey({ file: ".earthcloud/signing.key", key: process.env.EARTHCLOUD_SIGNING_KEY });
 */
export function loadSigningKey(options: { file: string; key?: string; create?: boolean }): SigningKey {
  const { file, key, create = true } = options;
  return key?.trim() ? parseKey(key, "EARTHCLOUD_SIGNING_KEY") : parseKey(readKeyFile(file, create), file);
}
