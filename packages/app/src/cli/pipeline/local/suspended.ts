import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Suspension } from "@earthcloud/pipeline";
import { z } from "zod";
import { CommandError, messageOf } from "../exit.js";

/** The engine checks the rest when it resumes. */
const Stored = z.looseObject({ version: z.int(), executionId: z.string(), structuralHash: z.string() });

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === "EPERM";
  }
}

/** The runs that wait for inputs, each a file in the data folder that only its owner can read. */
export class SuspendedRuns {
  private readonly folder: string;

  constructor(home: string) {
    this.folder = join(home, "suspended");
  }

  save(suspension: Suspension): void {
    const file = this.fileOf(suspension.executionId);
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    writeFileSync(`${file}.new`, JSON.stringify(suspension), { mode: 0o600, flush: true });
    renameSync(`${file}.new`, file);
  }

  remove(id: string): void {
    rmSync(this.fileOf(id), { force: true });
  }

  /** Lends a run to `use`, and to no other process meanwhile. */
  async claim<T>(id: string, use: (suspension: Suspension) => Promise<T>): Promise<T> {
    const lock = `${this.fileOf(id)}.lock`;
    this.lock(id, lock);
    try {
      return await use(this.read(id));
    } finally {
      rmSync(lock, { force: true });
    }
  }

  private lock(id: string, lock: string): void {
    try {
      writeFileSync(lock, String(process.pid), { flag: "wx", mode: 0o600 });
    } catch (error) {
      if (codeOf(error) === "ENOENT") throw this.missing(id);
      if (codeOf(error) !== "EEXIST") throw error;
      const holder = readFileSync(lock, "utf8");
      // An empty lock is still being written.
      if (holder === "" || isRunning(Number(holder)))
        throw new CommandError("conflict", `Another process is resuming run ${id}. If none is, delete ${lock}.`);
      rmSync(lock, { force: true });
      this.lock(id, lock);
    }
  }

  private read(id: string): Suspension {
    const file = this.fileOf(id);
    try {
      return Stored.parse(JSON.parse(readFileSync(file, "utf8"))) as unknown as Suspension;
    } catch (error) {
      if (codeOf(error) === "ENOENT") throw this.missing(id);
      const cause = error instanceof z.ZodError ? "it is not a suspended run" : messageOf(error);
      throw new CommandError("usage", `Cannot read ${file}: ${cause}.`);
    }
  }

  private fileOf(id: string): string {
    if (!/^[\w-]{1,64}$/.test(id)) throw this.missing(id);
    return join(this.folder, `${id}.json`);
  }

  private missing(id: string): CommandError {
    return new CommandError("notFound", `There is no suspended run '${id}' in ${this.folder}. It may have finished.`);
  }
}
