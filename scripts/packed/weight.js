import { existsSync, realpathSync } from "node:fs";
import { join, relative } from "node:path";
import { filesUnder, manifestOf } from "../workspace.js";
import { installedAt } from "./install.js";

const LIGHT = ["glyphir", "client"];
const KINDS = {
  "a model": /^model[\\/]|\w\.(onnx|ecm|bin)$/,
  "native code": /\.(node|wasm|so|dll|dylib|exe)$|binding\.gyp$/,
};

/**
 * The folders of an installed package and of all that came with it. pnpm links what a package uses beside it.
 * @type {(dir: string) => Set<string>}
 */
function withDependencies(dir) {
  const found = new Set([dir]);
  for (const folder of found) {
    const { name, dependencies, optionalDependencies, peerDependencies } = manifestOf(folder);
    for (const used of Object.keys({ ...dependencies, ...optionalDependencies, ...peerDependencies })) {
      const link = join(folder.slice(0, -name.length), used);
      if (existsSync(link)) found.add(realpathSync(link));
    }
  }
  return found;
}

/** @type {(dir: string, pattern: RegExp) => string | undefined} */
function firstMatch(dir, pattern) {
  for (const folder of withDependencies(dir)) {
    const file = filesUnder(folder).find((path) => pattern.test(relative(folder, path)));
    if (file) return `${relative(folder, file)} of ${manifestOf(folder).name}`;
  }
}

/**
 * Holds the light packages to bringing no model and no native code. `app` has both, and so shows that they can be found.
 * @type {(work: string) => string[]}
 */
export const weightFaults = (work) =>
  Object.entries(KINDS).flatMap(([kind, pattern]) => [
    ...(firstMatch(installedAt(work, "app"), pattern) ? [] : [`The search for ${kind} finds none even in app.`]),
    ...LIGHT.flatMap((name) => {
      const file = firstMatch(installedAt(work, name), pattern);
      return file ? `${name} brings ${kind}: ${file}.` : [];
    }),
  ]);
