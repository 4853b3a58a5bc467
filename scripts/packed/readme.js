import { readFileSync } from "node:fs";
import { join } from "node:path";

/**
 * @import { Package } from "../workspace.js"
 * @typedef {{ line: number, language: string, code: string, runs: boolean }} Example
 * @typedef {Package & { installs: string[], examples: Example[] }} Documented
 */

const FENCE = /^```(js|ts)( no-run)?\n([\s\S]*?)^```$/gm;

/**
 * What a package's README tells its reader to install, without versions, and its examples. An example is a `js` or
 * `ts` block that imports something. One that needs an outside server is marked `js no-run`, and is only type-checked.
 * @type {(pkg: Package) => Documented}
 */
export function readReadme(pkg) {
  const text = readFileSync(join(pkg.dir, "README.md"), "utf8").replaceAll("\r\n", "\n");
  const installs = [...text.matchAll(/^npm install ([^#\n]+)/gm)]
    .flatMap(([, words = ""]) => words.trim().split(/ +/))
    .filter((word) => !word.startsWith("-"))
    .map((word) => word.replace(/(?<=.)@.*/, ""));
  const examples = [...text.matchAll(FENCE)]
    .map(({ 1: language = "", 2: mark, 3: code = "", index }) => {
      return { line: text.slice(0, index).split("\n").length, language, code, runs: !mark };
    })
    .filter(({ code }) => /^import /m.test(code));

  const readme = `packages/${pkg.name}/README.md`;
  if (!installs.includes(pkg.manifest.name)) throw new Error(`${readme} lacks "npm install ${pkg.manifest.name}".`);
  if (!examples.some(({ runs, code }) => runs && code.includes(`from "${pkg.manifest.name}`)))
    throw new Error(`${readme} has no example that imports the package and can be run.`);
  return { ...pkg, installs, examples };
}
