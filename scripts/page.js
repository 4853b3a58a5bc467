// Bundles the console's page from the workspace's sources, so that it waits for no other package's build.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, formatMessages } from "esbuild";
import { root } from "./workspace.js";

/**
 * @import { BuildFailure, BuildOptions, Metafile } from "esbuild"
 * @typedef {{ path: string, text: string }} File
 * @typedef {{ entry: string, outputs: Metafile["outputs"], files: File[] }} Bundle
 */

/** @type {(entry: string, outdir: string, options: BuildOptions) => Promise<Bundle>} */
async function bundle(entry, outdir, options) {
  try {
    const { metafile, outputFiles } = await build({
      ...options,
      entryPoints: [entry],
      outdir,
      absWorkingDir: root,
      tsconfig: join(root, "tsconfig.base.json"),
      target: ["chrome120", "firefox121", "safari17"],
      entryNames: "[name]-[hash]",
      charset: "utf8",
      // Named by Effection's `main`, which a page never calls.
      external: ["node:process"],
      loader: { ".svg": "dataurl" },
      logLevel: "silent",
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
    });
    const [made = ""] =
      Object.entries(metafile.outputs).find(([, { entryPoint = "" }]) => join(root, entryPoint) === entry) ?? [];
    return { entry: made, outputs: metafile.outputs, files: outputFiles };
  } catch (error) {
    const { errors } = /** @type {Partial<BuildFailure>} */ (error);
    if (!errors) throw error;
    const faults = (await formatMessages(errors.slice(0, 10), { kind: "error" })).join("");
    const files = [...new Set(errors.flatMap(({ location }) => location?.file ?? []))].join(", ");
    console.error(
      `${faults}The console's page was not built, and its last build stays. The fault is in ${files || entry}.`,
    );
    process.exit(1);
  }
}

/**
 * The licence of each library that has code in these outputs.
 * @type {(outputs: Metafile["outputs"]) => string}
 */
function licences(outputs) {
  const inputs = Object.values(outputs).flatMap(({ inputs }) => Object.keys(inputs));
  const folders = new Set(inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const notices = [...folders].map((folder) => {
    const dir = join(root, folder);
    const { name, version, license } = JSON.parse(readFileSync(join(dir, "package.json"), "utf8"));
    const files = readdirSync(dir).filter((file) => /^(licen[cs]e|notice)\b/i.test(file));
    const texts = files.map((file) => readFileSync(join(dir, file), "utf8").trim());
    return [`${name} ${version} (${license})`, ...texts].join("\n\n");
  });
  return `${notices.sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

/**
 * The files of `dist/page`, not yet written. The HTML names every file of the first load, so that all come at once.
 * @type {(pkg: import("./workspace.js").Package) => Promise<File[]>}
 */
export async function bundlePage({ dir }) {
  const source = join(dir, "src", "page");
  const out = join(dir, "dist", "page");
  const assets = join(out, "assets");
  const main = await bundle(join(source, "main.tsx"), assets, { format: "esm", splitting: true });
  const boot = await bundle(join(source, "boot.ts"), assets, { format: "iife" });

  const first = new Set([main.entry]);
  for (const file of first) {
    for (const { path, kind } of main.outputs[file]?.imports ?? []) if (kind === "import-statement") first.add(path);
  }
  // The entry's style sheet holds the rules of the lazy screens too.
  const styles = basename(main.outputs[main.entry]?.cssBundle ?? "");
  const mark = encodeURIComponent(readFileSync(join(source, "shell", "mark.svg"), "utf8").replace(/\s+/g, " "));
  const tags = [
    `<link rel="icon" href="data:image/svg+xml,${mark}" />`,
    `<script src="assets/${basename(boot.entry)}"></script>`,
    `<link rel="stylesheet" href="assets/${styles}" />`,
    `<script type="module" src="assets/${basename(main.entry)}"></script>`,
    ...[...first].slice(1).map((file) => `<link rel="modulepreload" href="assets/${basename(file)}" />`),
  ];
  const html = readFileSync(join(source, "index.html"), "utf8").replace("<!-- assets -->", tags.join("\n    "));
  return [
    { path: join(out, "index.html"), text: html },
    { path: join(out, "licenses.txt"), text: licences({ ...main.outputs, ...boot.outputs }) },
    ...boot.files,
    ...main.files.filter(({ path }) => !path.endsWith(".css") || basename(path) === styles),
  ];
}
