import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const root = join(import.meta.dirname, "..");

/**
 * @typedef {object} Manifest
 * @property {string} name
 * @property {string} version
 * @property {string} [license]
 * @property {Record<string, { types: string, default: string }>} exports
 * @property {Record<string, string>} [optionalDependencies]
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

/** @type {(pkg: Package) => boolean} */
export const hasPage = ({ dir }) => existsSync(join(dir, "src", "page", "index.html"));

/** @type {(stamp: string, inputs: string[]) => boolean} */
export function isStale(stamp, inputs) {
  const made = statSync(stamp, { throwIfNoEntry: false })?.mtimeMs;
  return made === undefined || inputs.some((input) => statSync(input).mtimeMs > made);
}

/**
 * The folders of the packages whose code ends up in this one's build: its own and, for a web page, all that it uses.
 * @type {(pkg: Package) => string[]}
 */
function builtFrom(pkg) {
  if (!hasPage(pkg)) return [pkg.dir];
  const found = new Set([pkg]);
  for (const { manifest } of found) {
    const used = manifest === pkg.manifest ? manifest.devDependencies : manifest.dependencies;
    for (const other of packages) if (used?.[other.manifest.name]) found.add(other);
  }
  return [...found].map(({ dir }) => dir);
}

/** @type {(pkg: Package) => string[]} */
const inputsOf = (pkg) => [
  ...builtFrom(pkg).flatMap((dir) => [join(dir, "package.json"), ...filesUnder(join(dir, "src"))]),
  ...(hasPage(pkg) ? [join(root, "package.json"), join(root, "scripts", "page.js")] : []),
];

/**
 * The packages whose sources are newer than their last build of this kind.
 * @type {(kind: "code" | "types", among?: Package[]) => Package[]}
 */
export const stalePackages = (kind, among = packages) =>
  among
    .filter(
      (pkg) =>
        existsSync(join(pkg.dir, "src", "index.ts")) && isStale(join(pkg.dir, "dist", `.${kind}`), inputsOf(pkg)),
    )
    // Last, so that a fault in a page keeps nothing else from being built.
    .sort((a, b) => Number(hasPage(a)) - Number(hasPage(b)));
