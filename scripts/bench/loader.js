// Loads a benchmark as users' code runs: an import of a package gives its build, and TypeScript only loses its types.
// Under tsx, packages would lead to their sources, whose closures it slows several times over by naming them.
import { existsSync, readFileSync } from "node:fs";
import { register } from "node:module";
import { isMainThread } from "node:worker_threads";

// Node runs the hooks in a thread of their own, which imports this file again.
if (isMainThread) register(import.meta.url);

/** @type {import("node:module").ResolveHook} */
export function resolve(specifier, context, next) {
  if (!specifier.startsWith(".") || !context.parentURL?.endsWith(".ts")) return next(specifier, context);
  const source = specifier.replace(/\.js$/, ".ts");
  return next(existsSync(new URL(source, context.parentURL)) ? source : specifier, context);
}

/** @type {import("node:module").LoadHook} */
export async function load(url, context, next) {
  if (!url.endsWith(".ts")) return next(url, context);
  const { transform } = await import("esbuild");
  const { code } = await transform(readFileSync(new URL(url), "utf8"), { loader: "ts", sourcefile: url });
  return { format: "module", source: code, shortCircuit: true };
}
