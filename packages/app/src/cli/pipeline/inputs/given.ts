import { existsSync } from "node:fs";
import type { GroupFlags } from "../command.js";
import { CommandError, messageOf } from "../exit.js";
import type { Output } from "../output.js";
import { readFile } from "../read-file.js";

export interface InputFlags extends GroupFlags {
  input?: string[];
  inputFile?: string[];
}

/** Inputs as they were written. What a flag's text means depends on the input's declared type. */
export interface Given {
  values: Map<string, unknown>;
  texts: Map<string, string>;
}

const isObjectText = (argument: string): boolean => argument.trimStart().startsWith("{");

function isFile(argument: string): boolean {
  if (isObjectText(argument)) return false;
  const named = /\.json(\.gz)?$/i.test(argument);
  return argument.includes("=") ? named && existsSync(argument) : named || argument === "-" || existsSync(argument);
}

function entriesIn(text: string, name: string): [string, unknown][] {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    const fault = text.trim() ? `not valid JSON: ${messageOf(error).replace(/\s+/g, " ")}` : "empty.";
    throw new CommandError("usage", `${name} is ${fault}`);
  }
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return Object.entries(value);
  throw new CommandError("usage", `${name} must hold one JSON object, such as {"name": "value"}.`);
}

/** Splits at the first `=`, so that the value may hold more of them. */
export function pairOf(argument: string): [name: string, value: string] | undefined {
  const at = argument.indexOf("=");
  const name = argument.slice(0, Math.max(at, 0)).trim();
  return name ? [name, argument.slice(at + 1)] : undefined;
}

/** Reads `--input-file` and `--input`. A flag outranks a file, and a later one an earlier one. */
export async function readGiven(program: string, flags: InputFlags, output: Output): Promise<Given> {
  const { input = [], inputFile = [] } = flags;
  const files = [...inputFile, ...input.filter(isFile)];
  if ([program, ...files].filter((path) => path === "-").length > 1)
    throw new CommandError("usage", "Only one file can be read from standard input.");
  const given: Given = { values: new Map(), texts: new Map() };
  const add = (text: string, source: string): void => {
    for (const [name, value] of entriesIn(text, source)) {
      given.values.set(name, value);
      given.texts.delete(name);
    }
  };
  for (const path of files) {
    const { text, name } = await readFile(path, flags, output);
    add(text, name);
  }
  for (const argument of input.filter((argument) => !files.includes(argument))) {
    const pair = pairOf(argument);
    if (isObjectText(argument)) add(argument, "--input");
    else if (pair) given.texts.set(...pair);
    else throw new CommandError("usage", `--input takes name=value or a JSON file, and '${argument}' is neither.`);
  }
  return given;
}
