// Real servers for tests and benchmarks, each on a free loopback port with a folder of its own.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

type Program = "bash" | "curl" | "openssl" | "chromium" | "postgres" | "nats-server" | "redis-server" | "memcached";

export interface Server {
  url: string;
  port: number;
  folder: string;
  /** Ends it at once, as a crash would. */
  kill(): Promise<void>;
  /** Stops it from answering, with its connections left open, as an overloaded machine would. */
  freeze(): void;
  thaw(): void;
  /** Starts it again, on the same port and folder. */
  start(): Promise<void>;
  /** Ends it and removes its folder. */
  close(): Promise<void>;
}

export function find(program: string): string | undefined {
  const debian = "/usr/lib/postgresql";
  const versions = existsSync(debian) ? readdirSync(debian).map((version) => join(debian, version, "bin")) : [];
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin", ...versions];
  return folders.map((folder) => join(folder, program)).find(existsSync);
}

/** For `describe.skipIf`. It says what is missing; under `EARTHCLOUD_TEST_REAL` nothing is skipped, so the tests fail. */
export function lacks(...programs: Program[]): boolean {
  const missing = programs.filter((program) => !find(program));
  if (missing.length === 0 || process.env.EARTHCLOUD_TEST_REAL) return false;
  process.stderr.write(`Skipping tests that need ${missing.join(" and ")}, which is not installed.\n`);
  return true;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

interface Launch {
  scheme: string;
  args(port: number, folder: string): string[];
  ready: RegExp;
  user?: { uid: number; gid: number };
  prepare?(folder: string): void;
  signal?: NodeJS.Signals;
}

async function launch(program: Program, { scheme, args, ready, user, prepare, signal }: Launch): Promise<Server> {
  const [port, folder] = [await freePort(), mkdtempSync(join(tmpdir(), `earthcloud-${program}-`))];
  if (user) chownSync(folder, user.uid, user.gid);
  prepare?.(folder);
  let child: ChildProcess | undefined;
  const end = (): void => void child?.kill(signal ?? "SIGKILL");
  const start = (): Promise<void> =>
    new Promise((resolve, reject) => {
      let output = "";
      const hear = (chunk: Buffer): void => {
        output = output.slice(-4000) + chunk;
        if (ready.test(output)) resolve();
      };
      child = spawn(find(program) ?? program, args(port, folder), { ...user, cwd: folder });
      child.stdout?.on("data", hear);
      child.stderr?.on("data", hear);
      child.once("error", reject).once("exit", () => reject(new Error(`${program} did not start:\n${output}`)));
    });
  const kill = async (): Promise<void> => {
    if (!child || child.exitCode !== null || child.signalCode !== null) return;
    end();
    await once(child, "close");
  };
  process.once("exit", end);
  await start();
  const close = async (): Promise<void> => {
    process.off("exit", end);
    await kill();
    rmSync(folder, { recursive: true, force: true });
  };
  const freeze = (): void => void child?.kill("SIGSTOP");
  const thaw = (): void => void child?.kill("SIGCONT");
  return { url: `${scheme}127.0.0.1:${port}`, port, folder, kill, freeze, thaw, start, close };
}

/** PostgreSQL and Memcached refuse to run as root. */
function unprivileged(): Launch["user"] {
  const id = (flag: string): number => Number(execFileSync("id", [flag, "nobody"]));
  return process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;
}

/** Its `url` names no database: add `/postgres`, or one that you create. */
export function startPostgres(): Promise<Server> {
  const user = unprivileged();
  const setUp = ["-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync"];
  return launch("postgres", {
    scheme: "postgres://postgres@",
    prepare: (cwd) => execFileSync(find("initdb") ?? "initdb", setUp, { ...user, cwd, stdio: "pipe" }),
    args: (port) => ["-D", "data", "-h", "127.0.0.1", "-p", `${port}`, "-k", ""],
    ready: /ready to accept connections/,
    user,
    // Ends every server process with no checkpoint, so the next start is a crash recovery.
    signal: "SIGQUIT",
  });
}

export function startNats(...extra: string[]): Promise<Server> {
  const args = (port: number): string[] => ["-a", "127.0.0.1", "-p", `${port}`, ...extra];
  return launch("nats-server", { scheme: "nats://", args, ready: /Server is ready/ });
}

export function startRedis(): Promise<Server> {
  const args = (port: number): string[] => ["--bind", "127.0.0.1", "--port", `${port}`, "--save", ""];
  return launch("redis-server", { scheme: "redis://", args, ready: /Ready to accept connections/ });
}

export function startMemcached(): Promise<Server> {
  const args = (port: number): string[] => ["-l", "127.0.0.1", "-p", `${port}`, "-U", "0", "-t", "1", "-vv"];
  return launch("memcached", { scheme: "memcached://", args, ready: /server listening/, user: unprivileged() });
}
