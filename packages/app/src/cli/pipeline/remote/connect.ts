import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Client, ClientError, createClient } from "@earthcloud/client";
import { ownApiKey } from "../../../host/api-keys.js";
import { settingsOf } from "../../../host/options.js";
import type { Body, GroupFlags } from "../command.js";
import { CommandError, messageOf } from "../exit.js";
import type { Output } from "../output.js";
import { duration } from "../print/progress.js";
import { type Setting, settingOf } from "../settings/setting.js";
import { causeOf, refusalOf } from "./failure.js";

/** Past the server's limit for compiling. */
const ANSWER_MS = 45_000;
/** The longest that Node's `fetch` waits. */
export const RUN_MS = 300_000;

export interface Remote<Flags> {
  client: Client;
  url: string;
  flags: Flags;
  output: Output;
}

/** `URL` has already turned every spelling of an IP address into the usual one. */
export const isLoopback = (url: string): boolean => /^(localhost|127(\.\d+){3}|\[::1\])$/.test(new URL(url).hostname);

/** The token that was given; or else, for this machine alone, the key that `earthcloud serve` made. */
export async function tokenFor(url: string, flags: GroupFlags, output: Output): Promise<Setting> {
  const given = await settingOf("server.token", flags);
  const settings = settingsOf({});
  const source = join(settings.home, "api-key.json");
  if (given.value !== undefined || !isLoopback(url) || !existsSync(source)) return given;
  try {
    return { value: ownApiKey(settings), source };
  } catch (error) {
    output.warn(messageOf(error));
    return given;
  }
}

const telling =
  (output: Output): typeof fetch =>
  async (url, init) => {
    const start = performance.now();
    const response = await fetch(url, init);
    output.detail(`${init?.method} ${url} answered ${response.status} in ${duration(performance.now() - start)}`);
    return response;
  };

function hintFor(error: ClientError, server: Setting, token: Setting): string {
  if (causeOf(error) === "authentication") {
    if (token.value !== undefined) return `The key came from ${token.source}.`;
    return "Give a key with --token, EARTHCLOUD_TOKEN or 'earthcloud pipeline config set server.token'.";
  }
  if (error.code === "timeout") return "It may still carry the request out.";
  if (error.code !== "unreachable" && error.code !== "bad_answer") return "";
  if (server.source === "default") return "Start a server with 'earthcloud serve', or name one with --server.";
  return `The address came from ${server.source}.`;
}

/** Makes a command of a body that talks to the server. Each refusal gets its exit code. */
export function remote<Flags extends GroupFlags>(
  body: (args: string[], remote: Remote<Flags>) => Promise<void>,
  timeoutMs = ANSWER_MS,
): Body<Flags> {
  return async (args, flags, output) => {
    const dots = args.find((argument) => /^\.{0,2}$/.test(argument.trim()));
    if (dots !== undefined) throw new CommandError("usage", `'${dots}' is not a file, a name or an id.`);
    const server = await settingOf("server.url", flags);
    const url = server.value as string;
    const token = await tokenFor(url, flags, output);
    output.detail(`Server: ${url} (${server.source}). Key: ${token.value ? token.source : "none"}.`);
    const client = createClient({ url, token: token.value, retries: 1, timeoutMs, fetch: telling(output) });
    try {
      await body(args, { client, url, flags, output });
    } catch (error) {
      throw error instanceof ClientError ? refusalOf(error, hintFor(error, server, token)) : error;
    }
  };
}
