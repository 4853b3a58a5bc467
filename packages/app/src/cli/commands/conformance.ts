import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Command } from "commander";
import { ownApiKey } from "../../host/api-keys.js";
import { settingsOf } from "../../host/options.js";
import { Failed } from "../failure.js";
import { conformanceLine, conformanceSummary } from "../print/conformance.js";

interface Flags {
  /** False with `--no-token`. */
  token?: string | false;
  only?: string[];
  timeout: string;
  json?: boolean;
}

/** The pipeline commands' saved `server.token` is left out: it is for another server than this one. */
async function tokenFor(url: string, { token }: Flags): Promise<string | undefined> {
  if (token !== undefined) return token === false ? undefined : token;
  const given = process.env.EARTHCLOUD_TOKEN?.trim();
  if (given) return given;
  const { isLoopback } = await import("../pipeline/remote/connect.js");
  if (!URL.canParse(url) || !isLoopback(url)) return undefined;
  const settings = settingsOf({});
  return existsSync(join(settings.home, "api-key.json")) ? ownApiKey(settings) : undefined;
}

function announce(url: string): void {
  console.error(`Checking ${url}. This appends events, which stay for ever, to new trails named conformance-…,`);
  console.error("and erases only payloads that it wrote.\n");
}

export function addConformanceCommand(program: Command): void {
  program
    .command("conformance")
    .description("check any server against the HTTP and trail specifications; it writes to trails of its own")
    .argument("<url>", "the server's address, such as http://127.0.0.1:8080")
    .option("--token <key>", "a key that may erase; default EARTHCLOUD_TOKEN, or on loopback the data folder's")
    .option("--no-token", "send no key, to a loopback server that has none")
    .option("--only <rule...>", "such as HTTP-22 TRAIL-13, or TRAIL for all of its rules")
    .option("--timeout <seconds>", "for each request", "30")
    .option("--json", "print the report as JSON")
    .action(async (url: string, flags: Flags) => {
      const { checkConformance } = await import("@earthcloud/conformance");
      const report = await checkConformance({
        url,
        token: await tokenFor(url, flags),
        only: flags.only?.flatMap((names) => names.split(",")),
        timeoutMs: Math.round(1000 * Number(flags.timeout)),
        onStart: announce,
        onResult: flags.json ? undefined : (result) => console.log(conformanceLine(result)),
      });
      console.log(flags.json ? JSON.stringify(report) : conformanceSummary(report));
      if (!report.ok) throw new Failed();
    });
}
