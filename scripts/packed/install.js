import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { manifestOf, members, packages, root } from "../workspace.js";

/** @import { Documented } from "./readme.js" */

const PUBLINT = "0.3.25";

/** What `.ci/project` imports. */
const TOGETHER = [
  ...["app", "client", "config", "pipeline", "react"].map((name) => `@earthcloud/${name}`),
  ...["effection", "react", "react-dom", "@types/react", "@types/react-dom"],
];

/** @type {(cwd: string, words: string) => void} */
function pnpm(cwd, words) {
  const command = `npx --yes --prefer-offline ${manifestOf(root).packageManager} ${words}`;
  const { status, stdout, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8", maxBuffer: 2 ** 26 });
  if (status !== 0) throw new Error(`${stdout}${stderr}\nFailed: ${command}`);
}

/** @type {(dir: string, dependencies: Record<string, string>) => void} */
function writeProject(dir, dependencies) {
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, "package.json"), JSON.stringify({ private: true, type: "module", dependencies }));
}

/**
 * Packs the built packages into `work`.
 * @type {(work: string) => Record<string, string>} each name's specifier
 */
export function pack(work) {
  const folder = join(work, "tarballs");
  const filters = packages.map(({ manifest }) => `--filter ${manifest.name}`).join(" ");
  // They are built already, and are unpacked at once.
  const quickly = "--config.ignore-scripts=true --pack-gzip-level=0";
  pnpm(root, `pack -r ${filters} ${quickly} --pack-destination "${folder}"`);
  return Object.fromEntries(
    packages.map(({ name, manifest }) => [
      manifest.name,
      `file:${join(folder, `earthcloud-${name}-${manifest.version}.tgz`)}`,
    ]),
  );
}

/**
 * Installs a project `work/NAME` for each package, holding just what its README says to install. Nothing is hoisted, so
 * a project or a package finds only what it declares, and Node's types. `work/together` holds several packages.
 * @type {(work: string, documented: Documented[], tarballs: Record<string, string>) => void}
 */
export function install(work, documented, tarballs) {
  const manifests = [manifestOf(root), ...members.map(({ manifest }) => manifest)];
  /** @type {Record<string, string>} */
  const known = Object.assign({}, ...manifests.flatMap((one) => [one.devDependencies, one.dependencies]), tarballs);
  /** @type {(names: string[]) => Record<string, string>} */
  const pinned = (names) =>
    Object.fromEntries(
      names.map((name) => {
        if (!known[name]) throw new Error(`A README installs ${name}, of which the workspace pins no version.`);
        return [name, known[name]];
      }),
    );

  writeProject(work, pinned(["@types/node"]));
  for (const { name, installs } of documented) writeProject(join(work, name), pinned(installs));
  writeProject(join(work, "together"), pinned(TOGETHER));
  writeProject(join(work, "publint"), { publint: PUBLINT });
  const settings = { packages: ["*"], overrides: tarballs, hoist: false, publicHoistPattern: [] };
  writeFileSync(join(work, "pnpm-workspace.yaml"), JSON.stringify({ ...settings, dedupePeerDependents: false }));
  pnpm(work, "install --no-frozen-lockfile --prefer-offline --ignore-scripts");

  const fromRegistry = /^ {2}'@earthcloud\/[\w-]+@\d.*/m.exec(readFileSync(join(work, "pnpm-lock.yaml"), "utf8"));
  if (fromRegistry) throw new Error(`This did not come from a tarball: ${fromRegistry[0]}`);
}

/**
 * Where a package lies, unpacked, in its own project.
 * @type {(work: string, name: string) => string}
 */
export const installedAt = (work, name) => realpathSync(join(work, name, "node_modules", "@earthcloud", name));
