import { fork } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";

export const KEY = "bench-key-0123456789abcdefghij";

export interface Server {
  port: number;
  /** Microseconds of processor time so far, and bytes. */
  usage(collectFirst?: boolean): Promise<{ cpu: number; rss: number; peak: number; heapUsed: number }>;
  stop(): Promise<void>;
}

async function start(program: string, args: string[]): Promise<Server> {
  const home = mkdtempSync(join(tmpdir(), "earthcloud-bench-"));
  const profiles = process.env.CPU_PROF_DIR;
  const child = fork(join(import.meta.dirname, program), args, {
    cwd: home,
    env: { PATH: process.env.PATH, EARTHCLOUD_HOME: home, EARTHCLOUD_API_KEYS: `${KEY}:Execute` },
    execArgv: [
      "--expose-gc",
      `--import=${new URL("probe.js", import.meta.url)}`,
      ...(profiles ? ["--cpu-prof", `--cpu-prof-dir=${profiles}`] : []),
    ],
    stdio: ["ignore", "pipe", "ignore", "ipc"],
  });
  const exited = once(child, "exit");
  const [greeting] = await Promise.race([once(child.stdout as Readable, "data"), exited]);
  const port = Number(/127\.0\.0\.1:(\d+)/.exec(String(greeting))?.[1]);
  if (!port) throw new Error(`${program} did not start. Has "npm run build" been run?`);
  return {
    port,
    async usage(collectFirst = false) {
      child.send(collectFirst);
      return (await once(child, "message"))[0];
    },
    async stop() {
      child.kill();
      await exited;
      rmSync(home, { recursive: true });
    },
  };
}

export const startEcho = (): Promise<Server> => start("echo.js", []);

/** As it comes: a key, a log line for each request, and a trail in SQLite that is synced before each answer. */
export const startHost = (): Promise<Server> => start("../../bin/earthcloud.js", ["serve", "--port", "0"]);
