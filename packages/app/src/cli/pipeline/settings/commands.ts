import { table } from "../../print/terminal.js";
import type { GroupFlags } from "../command.js";
import { CommandError } from "../exit.js";
import type { Output } from "../output.js";
import { readFile } from "../read-file.js";
import { ownFile, store } from "./file.js";
import { checked, KEY_NAMES, type KeyName, keyNamed } from "./keys.js";
import { settingOf } from "./setting.js";

/** The end of a long token is enough to tell it from another. */
const masked = (name: KeyName, value?: string): string | undefined =>
  name === "server.token" && value ? `********${value.length >= 24 ? value.slice(-4) : ""}` : value;

export async function show(_: string[], flags: GroupFlags, output: Output): Promise<void> {
  const sections: Record<string, object> = {};
  const sources: Record<string, string> = {};
  const rows = [["Key", "Value", "From"]];
  for (const name of KEY_NAMES) {
    const { value, source } = await settingOf(name, flags);
    const [section = "", field = ""] = name.split(".");
    sections[section] = { ...sections[section], [field]: masked(name, value) ?? null };
    sources[name] = source;
    rows.push([name, masked(name, value) ?? "(none)", source]);
  }
  output.show({ success: true, ...sections, sources, file: ownFile() }, table(rows));
}

export async function get([name = ""]: string[], flags: GroupFlags, output: Output): Promise<void> {
  const key = keyNamed(name);
  const { value, source } = await settingOf(key, flags);
  if (value === undefined) output.note(`${key} is not set.`);
  output.answer({ success: true, key, value: value ?? null, source }, value ?? "");
}

export async function set([name = "", given = ""]: string[], flags: GroupFlags, output: Output): Promise<void> {
  const key = keyNamed(name);
  const text = given === "-" ? (await readFile("-", flags, output)).text : given;
  if (given === "-" && !text.trim()) throw new CommandError("usage", "Standard input is empty.");
  const value = text.trim() ? checked(key, text, key) : undefined;
  await store(key, value);
  const file = ownFile();
  // The value is saved whatever is wrong with a variable or the other file.
  const { source } = await settingOf(key).catch(() => ({ source: file }));
  if (source !== file && source !== "default") output.warn(`${key} is still taken from ${source}.`);
  const told = value === undefined ? `Removed ${key} from ${file}.` : `Set ${key} to ${masked(key, value)} in ${file}.`;
  output.answer({ success: true, key, value: masked(key, value) ?? null, file }, flags.quiet ? "" : told);
}
