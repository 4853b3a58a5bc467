import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { type Operation, race, resource, sleep, withResolvers } from "effection";

const HAS_GROUPS = process.platform !== "win32";

export interface Command {
  /** Run directly, never by a shell. */
  command: string;
  arguments?: readonly string[];
  /** Added to this process's environment; `undefined` removes a variable. */
  env?: Record<string, string | undefined>;
  cwd?: string;
}

/** How to kill each live child, for a host that exits without leaving its scopes. */
const kills = new Set<() => void>();

function killAll(): void {
  for (const kill of kills) kill();
}

function signal(child: ChildProcessWithoutNullStreams, name: NodeJS.Signals): void {
  try {
    if (HAS_GROUPS && child.pid) process.kill(-child.pid, name);
    else if (child.pid) child.kill(name);
  } catch {
    // The whole group has already gone.
  }
}

/**
 * Runs a child in a process group of its own. When the scope ends its input is closed, then it gets SIGTERM, then
 * SIGKILL, each after `graceMs`. Whatever is left of its group goes with it.
 */
export function useChild(options: Command, graceMs: number): Operation<ChildProcessWithoutNullStreams> {
  const { command, arguments: args = [], env, cwd } = options;
  return resource(function* (provide) {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, detached: HAS_GROUPS });
    const gone = withResolvers<true>();
    const kill = (): void => signal(child, "SIGKILL");
    function onGone(): void {
      if (kills.delete(kill)) kill();
      if (kills.size === 0) process.off("exit", killAll);
      gone.resolve(true);
    }
    if (kills.size === 0) process.on("exit", killAll);
    kills.add(kill);
    child.on("exit", onGone).on("error", onGone);
    // A broken pipe says less than the exit that follows it.
    for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.on("error", () => {});
    try {
      yield* provide(child);
    } finally {
      child.stdin.end();
      for (const name of ["SIGTERM", "SIGKILL", undefined] as const) {
        if (yield* race([gone.operation, sleep(graceMs)])) break;
        if (name) signal(child, name);
      }
      for (const pipe of [child.stdin, child.stdout, child.stderr]) pipe.destroy();
    }
  });
}
