// A reader's machine: an empty project with EarthCloud installed, where a page's commands and programs run.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { freePort } from "../servers.js";
import { root } from "../workspace.js";

export interface Reader {
  /** Moves the text's local addresses to the test's own ports. */
  localize(text: string): string;
  write(file: string, text: string): void;
  /** Runs a script in bash, and ends what it left running. Gives its standard output, or rejects with all that it printed. */
  shell(script: string): Promise<string>;
  close(): Promise<void>;
}

/** The ports on which examples listen. Any other local address is a service that the reader would bring. */
const LISTENING = ["8080", "9001", "9002", "4222"];

function install(scratch: string, project: string): void {
  const modules = join(project, "node_modules");
  mkdirSync(join(modules, "earthcloud"), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(scratch, "node_modules"));
  symlinkSync(join(root, "packages"), join(modules, "@earthcloud"));
  // A git install's `dist` has the layout of `packages`.
  symlinkSync(join(root, "packages"), join(modules, "earthcloud", "dist"));
  copyFileSync(join(root, "package.json"), join(modules, "earthcloud", "package.json"));
  symlinkSync(join(root, "examples"), join(project, "examples"));
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  writeFileSync(join(scratch, ".curlrc"), "fail\nsilent\nshow-error\n");
}

export async function createReader(): Promise<Reader> {
  const scratch = mkdtempSync(join(tmpdir(), "earthcloud-docs-"));
  const project = join(scratch, "project");
  install(scratch, project);
  const absent = createServer((_, response) => response.writeHead(404).end()).listen(0, "127.0.0.1");
  await once(absent, "listening");
  const ports = new Map<string, number>();
  for (const port of LISTENING) ports.set(port, await freePort());
  const env = {
    PATH: [join(import.meta.dirname, "bin"), dirname(process.execPath), process.env.PATH].join(delimiter),
    HOME: scratch,
    CHECKOUT: root,
    EARTHCLOUD_PORT: `${ports.get("8080")}`,
    EARTHCLOUD_SERVER_URL: `http://127.0.0.1:${ports.get("8080")}`,
  };
  return {
    localize: (text) =>
      text
        .replace(/\b(localhost|0\.0\.0\.0)\b/g, "127.0.0.1")
        .replace(
          /(?<=127\.0\.0\.1:|(?:--port|--websocket|--http|-p) |\bport: )\d{4,5}\b/g,
          (port) => `${ports.get(port) ?? (absent.address() as AddressInfo).port}`,
        ),
    write(file, text) {
      mkdirSync(dirname(join(project, file)), { recursive: true });
      writeFileSync(join(project, file), text);
    },
    async shell(script) {
      // The commands in `bin` put a server in the background themselves, once it is ready.
      const inTurn = script.replace(/ &(?=\s*(#.*)?$)/gm, "");
      const options = { cwd: project, env, detached: true, timeout: 100_000 };
      const child = spawn("bash", ["-euo", "pipefail", "-c", inTurn], options);
      const printed = { stdout: "", stderr: "" };
      child.stdin.end();
      for (const name of ["stdout", "stderr"] as const)
        child[name].setEncoding("utf8").on("data", (chunk: string) => (printed[name] += chunk));
      child.once("exit", () => endGroup(Number(child.pid)));
      const [code, signal] = await once(child, "close");
      if (code !== 0) throw new Error(`It ended with ${code ?? signal}:\n${printed.stdout}${printed.stderr}`);
      return printed.stdout;
    },
    async close() {
      await once(absent.close(), "close");
      rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}

function endGroup(leader: number): void {
  try {
    process.kill(-leader, "SIGKILL");
  } catch {
    // Nothing was left running.
  }
}
