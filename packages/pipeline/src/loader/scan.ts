import type { Stats } from "node:fs";
import { readdir, stat } from "node:fs/promises";
import { basename, join } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";

/** How a file gets its name: from its own, from its path in the folder, or not at all. */
export type AliasStrategy = "filename" | "relative-path" | "hash-only";

export interface Folder {
  directory: string;
  recursive: boolean;
  aliasStrategy: AliasStrategy;
}

export interface Entry {
  /** Inside the folder, with `/` between its parts. */
  path: string;
  name?: string;
  /** Changes whenever the file, what it links to, or its `fault` does. */
  stamp: string;
  /** Why it cannot be loaded, whatever it says. */
  fault?: string;
}

const EXTENSION = /\.(cst|pipeline\.json)$/i;
const MOST_ENTRIES = 100_000;
const CAUSES: Record<string, string> = {
  ENOENT: "there is no such folder",
  ENOTDIR: "it is not a folder",
  EACCES: "permission is denied",
};

const causeOf = ({ code = "", message }: NodeJS.ErrnoException): string => CAUSES[code] ?? message;
const identity = ({ dev, ino }: Stats): string => `${dev}:${ino}`;
const faulty = (path: string, fault: string): Entry => ({ path, stamp: fault, fault });
/** Editors' lock files and Kubernetes' `..data` begin with a dot. */
const ignored = (name: string): boolean => name.startsWith(".") || name === "node_modules";

async function list({ directory, recursive }: Folder): Promise<Entry[]> {
  const entries: Entry[] = [];
  let seen = 0;

  /** `above` holds the folders on the way here, so that a link to one of them is not followed. */
  async function visit(prefix: string, above: string[]): Promise<void> {
    for (const child of await readdir(join(directory, prefix), { withFileTypes: true })) {
      if (++seen > MOST_ENTRIES) throw new RangeError(`it holds more than ${MOST_ENTRIES} entries`);
      const [path, wanted] = [prefix + child.name, EXTENSION.test(child.name)];
      if (ignored(child.name) || !(wanted || (recursive && !child.isFile()))) continue;
      const stats = await stat(join(directory, path)).catch(() => undefined);
      if (stats?.isDirectory()) {
        if (!recursive || above.includes(identity(stats))) continue;
        await visit(`${path}/`, [...above, identity(stats)]).catch((error) => {
          if (error instanceof RangeError) throw error;
          entries.push(faulty(`${path}/`, `It cannot be listed: ${causeOf(error)}.`));
        });
      } else if (wanted && stats?.isFile()) {
        entries.push({ path, stamp: [identity(stats), stats.size, stats.mtimeMs, stats.ctimeMs].join() });
      } else if (wanted) entries.push(faulty(path, "It is neither a file nor a link to one."));
    }
  }

  try {
    await visit("", [identity(await stat(directory))]);
    return entries;
  } catch (error) {
    throw new EarthCloudError("not_found", `Cannot load pipelines from ${directory}: ${causeOf(error as Error)}.`);
  }
}

/** The folder's pipelines, sorted by path. Of several files with one name the first has it, on every host alike. */
export async function scan(folder: Folder): Promise<Entry[]> {
  const entries = (await list(folder)).sort((one, other) => (one.path < other.path ? -1 : 1));
  if (folder.aliasStrategy === "hash-only") return entries;
  const holders = new Map<string, string>();
  return entries.map((entry) => {
    if (entry.fault) return entry;
    const path = folder.aliasStrategy === "filename" ? basename(entry.path) : entry.path;
    // Some file systems store "é" as two characters, and clients send it as one.
    const name = path.replace(EXTENSION, "").normalize("NFC");
    const holder = holders.get(name);
    if (holder) return faulty(entry.path, `The name '${name}' belongs to ${holder}.`);
    holders.set(name, entry.path);
    return { ...entry, name };
  });
}
