import { mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { hasPage, root } from "./workspace.js";

/** @import { Package } from "./workspace.js" */

/**
 * The export `./x` is built from `src/x/index.ts`, and each `src/*.worker.ts` is an entry of its own.
 * @type {(pkg: Package) => Record<string, string>}
 */
function entries({ dir, manifest }) {
  const workers = readdirSync(join(dir, "src")).filter((file) => file.endsWith(".worker.ts"));
  return Object.fromEntries([
    ...Object.entries(manifest.exports).map(([path, to]) => [
      basename(to.default, ".js"),
      join(dir, "src", path, "index.ts"),
    ]),
    ...workers.map((file) => [basename(file, ".ts"), join(dir, "src", file)]),
  ]);
}

/** @type {(pkg: Package) => Promise<void>} */
export async function compileCode(pkg) {
  const { build } = await import("tsup");
  const outDir = join(pkg.dir, "dist");
  // Bundled before anything is removed, so that a failure leaves the last good page.
  const page = hasPage(pkg) ? await (await import("./page.js")).bundlePage(pkg) : [];
  rmSync(outDir, { recursive: true, force: true });
  for (const { path, text } of page) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  await build({
    entry: Object.fromEntries(Object.entries(entries(pkg)).map(([name, file]) => [name, file.replaceAll(sep, "/")])),
    outDir,
    format: "esm",
    target: "node20",
    config: false,
    silent: true,
    tsconfig: join(root, "tsconfig.base.json"),
    removeNodeProtocol: false,
    external: [/^(?![./]|[A-Za-z]:)/],
    outExtension: () => ({ js: ".js" }),
  });
  writeFileSync(join(outDir, ".code"), "");
}

/**
 * Writes declarations for all the given packages from one program, which is far quicker than one each.
 * @type {(pkgs: Package[]) => Promise<void>}
 */
export async function compileTypes(pkgs) {
  if (pkgs.length === 0) return;
  const { default: ts } = await import("typescript");
  const { config } = ts.readConfigFile(join(root, "tsconfig.base.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(
    { ...config, files: [] },
    ts.sys,
    root,
    {},
    join(root, "tsconfig.json"),
  );
  const roots = pkgs.flatMap((pkg) => Object.values(entries(pkg)));
  const program = ts.createProgram(roots, { ...options, declaration: true, emitDeclarationOnly: true });
  for (const { dir } of pkgs) {
    const src = join(dir, "src");
    for (const file of program.getSourceFiles().filter(({ fileName }) => join(fileName).startsWith(src + sep))) {
      const { diagnostics } = program.emit(file, (name, text) => {
        const path = join(dir, "dist", relative(src, name));
        mkdirSync(dirname(path), { recursive: true });
        writeFileSync(path, text);
      });
      if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    }
    writeFileSync(join(dir, "dist", ".types"), "");
  }
}
