import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { workspace } from "vscode";

export interface Command {
  program: string;
  args: string[];
  cwd: string | undefined;
}

/** Where the program is in a git install, in an install of the packages, and in a clone. */
const INSTALLED = [
  "node_modules/earthcloud/dist/app/bin/earthcloud.js",
  "node_modules/@earthcloud/app/bin/earthcloud.js",
  "packages/app/bin/earthcloud.js",
];

/** The socket that the settings name, if any. A bare `http://host:port` stands for its `/lsp`. */
export function serverUrl(): URL | undefined {
  for (const section of ["earthcloud", "constellation"]) {
    const text = String(workspace.getConfiguration(section).get("server.url") ?? "").trim();
    if (!text) continue;
    if (!/^(ws|http)s?:\/\//i.test(text) || !URL.canParse(text))
      throw new Error(`${section}.server.url must be a URL such as ws://localhost:8080/lsp`);
    const url = new URL(text.replace(/^http/i, "ws"));
    if (url.pathname === "/") url.pathname = "/lsp";
    url.hash = "";
    return url;
  }
  return undefined;
}

/** How to start `earthcloud lsp`. It runs the workspace's code, so it is refused until the workspace is trusted. */
export function serverCommand(): Command {
  if (!workspace.isTrusted) throw new Error("The language server starts once you trust this workspace.");
  const settings = workspace.getConfiguration("earthcloud");
  const given = [settings.get("server.command") ?? []].flat();
  if (!given.every((word) => typeof word === "string" && word !== ""))
    throw new Error('earthcloud.server.command must be a list of words, such as ["npx", "earthcloud"]');
  const config = settings.get<string>("server.config");
  const lsp = config ? ["lsp", "--config", config] : ["lsp"];
  const folders = (workspace.workspaceFolders ?? [])
    .filter(({ uri }) => uri.scheme === "file")
    .map(({ uri }) => uri.fsPath);

  const [program, ...args] = given as string[];
  if (program) return { program, args: [...args, ...lsp], cwd: folders[0] };
  for (const cwd of folders) {
    const script = installationAbove(cwd);
    // The user's Node, since the editor's own may be older than EarthCloud needs.
    if (script) return { program: "node", args: [script, ...lsp], cwd };
  }
  return { program: "earthcloud", args: lsp, cwd: folders[0] };
}

function installationAbove(folder: string): string | undefined {
  const found = INSTALLED.map((path) => join(folder, path)).find((path) => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : installationAbove(dirname(folder)));
}
