import type { Operation } from "effection";
import type { PipelinePort } from "../port.js";
import { Inbox } from "../session/inbox.js";
import { PRIVATE } from "../session/limits.js";
import { serveSession } from "../session/session.js";
import { FrameReader, framed } from "./frames.js";

export interface StdioOptions {
  /** Writes to the real standard output, for a caller that has diverted `process.stdout`. */
  write?(text: string): void;
  /** The editor's process. The session ends when it is gone. */
  clientProcessId?: number;
}

const WATCH_MS = 2000;

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

/**
 * Serves the editor that started this process, until `exit` or the end of standard input.
 * Gives the exit code that the protocol asks for: 1 for an `exit` with no `shutdown` before it.
 *
 * @example process.exitCode = yield* serveStdio(createEngine());
 */
export function* serveStdio(port: PipelinePort, options: StdioOptions = {}): Operation<number> {
  const { write = (text: string): unknown => process.stdout.write(text), clientProcessId: pid } = options;
  const inbox = new Inbox();
  const reader = new FrameReader();
  const read = (chunk: Buffer): void => inbox.add(reader.push(chunk));
  const end = (): void => inbox.end();
  // An editor outside this process's container has an id that means nothing here.
  const watch = pid && isAlive(pid) ? setInterval(() => isAlive(pid) || end(), WATCH_MS) : undefined;
  process.stdin.on("data", read).on("end", end).on("error", end);
  try {
    return yield* serveSession({
      inbox,
      send: (text) => write(framed(text)),
      port,
      limits: PRIVATE,
      mayRun: () => true,
    });
  } finally {
    clearInterval(watch);
    process.stdin.off("data", read).off("end", end).off("error", end).destroy();
  }
}
