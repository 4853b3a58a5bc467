// Packs the built packages, installs each by itself under the given folder, and checks it there as its user would.
import { mkdirSync, realpathSync } from "node:fs";
import { packages } from "../workspace.js";
import { importFaults, licenceFaults, loadPublint } from "./contents.js";
import { exampleFaults, writeExamples } from "./examples.js";
import { install, installedAt, pack } from "./install.js";
import { readReadme } from "./readme.js";
import { typeFaults } from "./types.js";
import { weightFaults } from "./weight.js";

const [folder] = process.argv.slice(2);
if (!folder) throw new Error("Name an empty folder outside the checkout.");
mkdirSync(folder, { recursive: true });
const work = realpathSync(folder);

/** @type {(step: string, faults?: string[]) => void} */
function report(step, faults = []) {
  console.log(`${faults.length > 0 ? "FAILED" : "ok"}: ${step} (${Math.round(process.uptime())} s)`);
  for (const fault of faults) console.error(`  ${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}

const documented = packages.map(readReadme);
const names = packages.map(({ name }) => name);
const tarballs = pack(work);
report(`${names.length} packages packed`);
install(work, documented, tarballs);
report("each installed by itself");

const publint = await loadPublint(work);
const contents = names.map(async (name) => {
  const dir = installedAt(work, name);
  return [...licenceFaults(dir), ...importFaults(dir), ...(await publint(dir))].map((fault) => `${name}: ${fault}`);
});
report("licences, imports and publint", (await Promise.all(contents)).flat());
report("no model or native code in the light packages", weightFaults(work));

const examples = writeExamples(work, documented);
const files = examples.map(({ file }) => file);
report(`types of ${examples.length} examples and of every export`, typeFaults(work, names, files));
report(`${examples.filter(({ runs }) => runs).length} examples run`, await exampleFaults(work, examples));
