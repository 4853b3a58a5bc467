import { existsSync, mkdirSync, realpathSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { readTextFile } from "@earthcloud/text-files";
import { CommandError, messageOf } from "../exit.js";
import type { KeyName } from "./keys.js";

const FORMAT = 1;
const MAX_BYTES = 2 ** 20;

type Document = Record<string, unknown>;

export const ownFile = (): string => join(homedir(), ".earthcloud", "config.json");

/** In order of rank. Constellation's is only ever read. */
export const settingsFiles = (): string[] => [ownFile(), join(homedir(), ".constellation", "config.json")];

const isObject = (value: unknown): value is Document =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function parsed(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    // The parser's own message may quote the token.
    const at = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = at ? ` (line ${text.slice(0, Number(at)).split("\n").length})` : "";
    throw new CommandError("usage", `${path} is not valid JSON${line}. Correct it, or delete it.`);
  }
}

/** A file that is missing or blank has no settings. */
async function readDocument(path: string): Promise<Document> {
  if (!existsSync(path)) return {};
  const { text } = await readTextFile(path, { maxBytes: MAX_BYTES });
  const document = text.trim() ? parsed(text, path) : {};
  if (!isObject(document)) throw new CommandError("usage", `${path} must hold one JSON object.`);
  const format = String(document.version ?? FORMAT).slice(0, 20);
  if (path === ownFile() && format !== String(FORMAT))
    throw new CommandError("usage", `${path} has format ${format}, and this release reads only format ${FORMAT}.`);
  return document;
}

function sectionOf(document: Document, name: string, path: string): Document {
  const section = document[name] ?? {};
  if (isObject(section)) return section;
  throw new CommandError("usage", `'${name}' in ${path} must be an object.`);
}

const partsOf = (name: KeyName): [section: string, field: string] => name.split(".") as [string, string];

/** What a file gives for a key, unchecked. `{"server.url": …}` is read as well as `{"server": {"url": …}}`. */
export async function storedValue(path: string, name: KeyName): Promise<unknown> {
  const document = await readDocument(path);
  const [section, field] = partsOf(name);
  return sectionOf(document, section, path)[field] ?? document[name];
}

function replace(path: string, text: string): void {
  // A file that is a link stays one.
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.new`;
  mkdirSync(dirname(target), { recursive: true, mode: 0o700 });
  try {
    writeFileSync(draft, text, { mode: 0o600, flush: true });
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** Sets or removes one key in our own file, and keeps all else that is there. */
export async function store(name: KeyName, value: string | undefined): Promise<void> {
  const path = ownFile();
  const document = await readDocument(path);
  const [section, field] = partsOf(name);
  const changed = { ...sectionOf(document, section, path), [field]: value };
  try {
    replace(
      path,
      `${JSON.stringify({ version: FORMAT, ...document, [name]: undefined, [section]: changed }, null, 2)}\n`,
    );
  } catch (error) {
    throw new CommandError("usage", `Cannot write ${path}: ${messageOf(error)}`);
  }
}
