// Makes the root package's `dist`, which is what a git install gives: each package as it would be packed, with its
// imports of the others turned into relative paths. Workers and models are then found as in a separate install.
import "./build.js";
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { filesUnder, packages, root } from "./workspace.js";

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });
for (const { name, dir, manifest } of packages) {
  for (const part of [...manifest.files, "README.md", "package.json"])
    cpSync(join(dir, part), join(dist, name, part), { recursive: true });
  if (existsSync(join(dir, "LICENSE"))) cpSync(join(dir, "LICENSE"), join(dist, name, "LICENSE"));
}

const IMPORT = /(?<=\b(?:from|import) ?\(?")@earthcloud\/([\w-]+)((?:\/[\w-]+)*)(?=")/g;
// The console's page is bundled already, and what looks like an import there is a sample for its reader.
const page = join(dist, "console", "dist", "page");
for (const file of filesUnder(dist).filter((path) => /\.(js|d\.ts)$/.test(path) && !path.startsWith(page))) {
  const code = readFileSync(file, "utf8").replace(IMPORT, (specifier, name, subpath) => {
    const built = packages.find((pkg) => pkg.name === name)?.manifest.exports[`.${subpath}`]?.default;
    if (!built) throw new Error(`${file} imports ${specifier}, which no package exports`);
    const target = file.endsWith(".js") ? built : `dist${subpath}/index.js`;
    return `./${relative(dirname(file), join(dist, name, target)).replaceAll(sep, "/")}`;
  });
  writeFileSync(file, code);
}
