import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import ts from "typescript";
import { installedAt } from "./install.js";

/**
 * @import { Documented, Example } from "./readme.js"
 * @typedef {Example & { file: string, place: string }} Written
 */

const TIMEOUT_MS = 120_000;

/** The user's own settings, and a NODE_PATH through which undeclared packages would be found, stay out. */
const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(EARTHCLOUD_|CONSTELLATION_|NODE_PATH$|FORCE_COLOR$)/.test(name)),
);

/**
 * Saves each example in its package's project, on the lines that it has in the README.
 * @type {(work: string, documented: Documented[]) => Written[]}
 */
export const writeExamples = (work, documented) =>
  documented.flatMap(({ name, examples }) =>
    examples.map((example) => {
      const file = join(work, name, `README-${example.line}.${example.language}`);
      writeFileSync(file, "\n".repeat(example.line) + example.code);
      return { ...example, file, place: `packages/${name}/README.md:${example.line}` };
    }),
  );

/**
 * An example must end by itself, without an error, and print something. A comment after a `console.log` is its
 * output, or with "…" the start of it.
 * @type {(example: Written, env: NodeJS.ProcessEnv) => Promise<string[]>}
 */
async function runExample({ file, language, code, place }, env) {
  const script = file.replace(/\.ts$/, ".mjs");
  if (language === "ts") {
    writeFileSync(script, ts.transpile(code, { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2023 }));
  }
  try {
    const options = { cwd: dirname(file), env, timeout: TIMEOUT_MS, killSignal: /** @type {const} */ ("SIGKILL") };
    const { stdout } = await promisify(execFile)(process.execPath, [script], options);
    if (stdout.trim() === "") return [`${place} printed nothing.`];
    return [...code.matchAll(/console\.log\(.*; \/\/ (.+)$/gm)]
      .filter(([, promised = ""]) => !stdout.replace(/\s/g, "").includes(promised.replace(/\s|…$/g, "")))
      .map(([, promised]) => `${place} did not print ${promised}, but:\n${stdout}`);
  } catch (error) {
    const { killed, stdout, stderr } = /** @type {{ killed: boolean, stdout: string, stderr: string }} */ (error);
    return [`${place} ${killed ? "did not end" : "failed"}:\n${stdout}${stderr}`];
  }
}

/**
 * Runs the examples. Those that read `EARTHCLOUD_URL` and `EARTHCLOUD_TOKEN` reach a host of the installed `app`.
 * @type {(work: string, examples: Written[]) => Promise<string[]>}
 */
export async function exampleFaults(work, examples) {
  const { createHost } = await import(pathToFileURL(join(installedAt(work, "app"), "dist", "index.js")).href);
  const host = await createHost({ home: join(work, ".earthcloud"), env: { EARTHCLOUD_LOG_LEVEL: "silent" } });
  try {
    const { url, key } = await host.serve({ port: 0 });
    const env = { ...cleanEnv, EARTHCLOUD_URL: url, EARTHCLOUD_TOKEN: key };
    const waiting = examples.filter(({ runs }) => runs).values();
    /** @type {string[]} */
    const faults = [];
    const lanes = Array.from({ length: availableParallelism() }, async () => {
      for (const example of waiting) faults.push(...(await runExample(example, env)));
    });
    await Promise.all(lanes);
    return faults;
  } finally {
    await host.close();
  }
}
