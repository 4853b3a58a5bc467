import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const SHOWN_LINES = 20;

function linesOnlyIn(text: string, other: string, mark: string): string[] {
  const spare = other.split("\n");
  const only = text.split("\n").filter((line) => {
    const at = spare.indexOf(line);
    return at < 0 || !spare.splice(at, 1);
  });
  return only.slice(0, SHOWN_LINES).map((line) => `${mark} ${line}`);
}

/** For each file of the folder that is not as reported, its name and the first lines that went or came. */
export function differences(folder: string, reports: Record<string, string>): string[] {
  const names = new Set([...Object.keys(reports), ...(existsSync(folder) ? readdirSync(folder) : [])]);
  return [...names].flatMap((name) => {
    const path = join(folder, name);
    const [was, is] = [
      existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "",
      reports[name] ?? "",
    ];
    return was === is ? [] : [[name, ...linesOnlyIn(was, is, "-"), ...linesOnlyIn(is, was, "+")].join("\n")];
  });
}

export function rewrite(folder: string, reports: Record<string, string>): void {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  for (const [name, text] of Object.entries(reports)) writeFileSync(join(folder, name), text);
}
