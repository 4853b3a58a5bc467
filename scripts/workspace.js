import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..");

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {Record<string, { default: string }>} exports
 * @property {string[]} files
 * @property {Record<string, string>} [dependencies]
 * @property {Record<string, string>} [peerDependencies]
 * @property {Record<string, string>} [devDependencies]
 * @property {boolean} [private]
 * @property {string} [packageManager]
 * @typedef {{ name: string, dir: string, manifest: Manifest }} Package
 */

/** @type {(dir: string) => Manifest} */
export const manifestOf = (dir) => JSON.parse(readFileSync(join(dir, "package.json"), "utf8"));

/** @type {Package[]} */
export const members = readdirSync(join(root, "packages"))
  .map((name) => ({ name, dir: join(root, "packages", name) }))
  .filter(({ dir }) => existsSync(join(dir, "package.json")))
  .map((found) => ({ ...found, manifest: manifestOf(found.dir) }));

/** Those that are published. A private one, such as the editor extension, bundles itself and has no exports. */
export const packages = members.filter(({ manifest }) => !manifest.private);

/** @type {(dir: string) => string[]} */
export const filesUnder = (dir) => readdirSync(dir, { recursive: true, encoding: "utf8" }).map((f) => join(dir, f));

/** @type {(stamp: string, inputs: string[]) => boolean} */
export function isStale(stamp, inputs) {
  const made = statSync(stamp, { throwIfNoEntry: false })?.mtimeMs;
  return made === undefined || inputs.some((input) => statSync(input).mtimeMs > made);
}

/**
 * The packages whose sources are newer than their last build of this kind.
 * @type {(kind: "code" | "types", among?: Package[]) => Package[]}
 */
export const stalePackages = (kind, among = packages) =>
  among.filter(
    ({ dir }) =>
      existsSync(join(dir, "src", "index.ts")) &&
      isStale(join(dir, "dist", `.${kind}`), [join(dir, "package.json"), ...filesUnder(join(dir, "src"))]),
  );
