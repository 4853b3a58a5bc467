import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";

const isName = (name: unknown): boolean =>
  typeof name === "string" && /^[\p{L}\p{N}][\p{L}\p{N}_.-]{0,63}$/u.test(name);

/** The trained domains of a data folder, one file each. A file that is replaced is read again. */
export class DomainFiles {
  private readonly read = new Map<string, { stamp: string; bytes: Uint8Array }>();

  constructor(private readonly home: string) {}

  pathOf(name: string): string {
    if (isName(name) && name !== "built-in") return join(this.home, "domains", `${name}.ecm`);
    const rule = 'up to 64 letters, digits, dots, dashes and underscores, and not "built-in"';
    throw new EarthCloudError("invalid_request", `'domain' must be a name of ${rule}.`);
  }

  get(name: string): Uint8Array | undefined {
    const found = isName(name) && statSync(this.pathOf(name), { throwIfNoEntry: false });
    if (!found) return undefined;
    const stamp = `${found.ino} ${found.mtimeMs} ${found.size}`;
    if (this.read.get(name)?.stamp !== stamp) this.read.set(name, { stamp, bytes: readFileSync(this.pathOf(name)) });
    return this.read.get(name)?.bytes;
  }

  /** A running host sees the old file or the new one, never a part. */
  put(name: string, bytes: Uint8Array): void {
    const path = this.pathOf(name);
    mkdirSync(dirname(path), { recursive: true, mode: 0o700 });
    writeFileSync(`${path}.${process.pid}`, bytes, { flush: true });
    renameSync(`${path}.${process.pid}`, path);
  }
}
