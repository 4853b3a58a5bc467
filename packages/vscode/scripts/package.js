// Makes earthcloud-pipelines.vsix, then opens it and fails unless it holds all that its manifest names.
import { spawnSync } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, posix } from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { bundle, home } from "./bundle.js";

// Run by npx, since it is large and nothing else needs it. Later major versions need Node 22.
const VSCE = "@vscode/vsce@3.9.2";
const VSIX = "earthcloud-pipelines.vsix";

/** @type {(inputs: string[]) => string} */
function noticesOf(inputs) {
  const folders = new Set(
    inputs.flatMap((path) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0] ?? []),
  );
  const notices = [...folders].map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const { license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return `# ${basename(folder)}\n\n${file ? readFileSync(join(folder, file), "utf8") : license}\n`;
  });
  return notices.sort().join("\n");
}

/** @type {(archive: Uint8Array) => string[]} */
function missingFrom(archive) {
  const files = unzipSync(archive);
  const { main, contributes } = JSON.parse(strFromU8(files["extension/package.json"]));
  const named = [
    ...[main, ...contributes.languages.map(({ configuration }) => configuration)].map((path) => `extension/${path}`),
    ...contributes.grammars.map(({ path }) => `extension/${path}`),
    ...[...strFromU8(files["extension.vsixmanifest"]).matchAll(/ Path="([^"]+)"/g)].map(([, path]) => path),
  ];
  return named.filter((path) => !files[posix.normalize(path)]?.length);
}

process.chdir(home);
for (const old of ["dist", VSIX]) rmSync(old, { recursive: true, force: true });
writeFileSync("dist/THIRD-PARTY.txt", noticesOf(await bundle(join(home, "dist/extension.cjs"))));
copyFileSync("../../LICENSE", "dist/LICENSE.txt");

const flags = "--no-dependencies --allow-missing-repository --skip-license";
const command = `npx --yes --prefer-offline --ignore-scripts --loglevel=error ${VSCE} package ${flags} --out ${VSIX}`;
if (spawnSync(command, { shell: true, stdio: "inherit" }).status !== 0) throw new Error(`Failed: ${command}`);

const missing = missingFrom(readFileSync(VSIX));
if (missing.length > 0) throw new Error(`${VSIX} lacks ${missing.join(", ")}`);
console.log(`${VSIX} holds all that its manifest names.`);
