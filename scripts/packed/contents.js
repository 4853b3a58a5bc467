import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { filesUnder, manifestOf } from "../workspace.js";

/** @type {(dir: string) => string[]} */
export function licenceFaults(dir) {
  const file = join(dir, "LICENSE");
  if (!existsSync(file)) return ["The tarball has no LICENSE."];
  const text = readFileSync(file, "utf8");
  const { license = "its licence in package.json" } = manifestOf(dir);
  return license.split(" AND ").flatMap((id) => (text.includes(id) ? [] : `LICENSE does not name ${id}.`));
}

/**
 * Imports of what the manifest does not declare, also those that no example reaches.
 * @type {(dir: string) => string[]}
 */
export function importFaults(dir) {
  const { name, dependencies, peerDependencies } = manifestOf(dir);
  const declared = new Set([name, ...Object.keys({ ...dependencies, ...peerDependencies })]);
  // The console's page is bundled, and what looks like an import there is a sample for its reader.
  const files = filesUnder(join(dir, "dist")).filter((file) => !file.startsWith(join(dir, "dist", "page")));
  return files
    .filter((file) => file.endsWith(".js"))
    .flatMap((file) =>
      ts
        .preProcessFile(readFileSync(file, "utf8"))
        .importedFiles.map(({ fileName }) => fileName)
        .filter((specifier) => !specifier.startsWith(".") && !isBuiltin(specifier))
        .filter((specifier) => !declared.has(/^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? ""))
        .map((specifier) => `${relative(dir, file)} imports ${specifier}, which is not declared.`),
    );
}

/**
 * Gives a function that lists all that publint says of an unpacked package, suggestions included.
 * @type {(work: string) => Promise<(dir: string) => Promise<string[]>>}
 */
export async function loadPublint(work) {
  const entry = join(work, "publint", "index.js");
  writeFileSync(entry, 'export * from "publint";\nexport * from "publint/utils";\n');
  const { publint, formatMessage } = await import(pathToFileURL(entry).href);
  return async (pkgDir) => {
    const { messages, pkg } = await publint({ pkgDir, pack: false });
    return messages.map((/** @type {unknown} */ one) => `publint: ${formatMessage(one, pkg, { color: false })}`);
  };
}
