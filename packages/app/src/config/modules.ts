import { EarthCloudError } from "@earthcloud/glyphir";
import type { Module } from "@earthcloud/pipeline";
import { qualifiedName } from "@earthcloud/pipeline-lang";
import type { Topology } from "../host/options.js";
import { loadModule } from "./load-module.js";
import { fileAt } from "./transports.js";

const isModule = (value: unknown): value is Module =>
  typeof (value as Module | undefined)?.run === "function" && Array.isArray((value as Module).params);

/** Every module, or list of modules, that the files of `pipelines.modules` export. */
export async function modulesIn({ config, base }: Topology): Promise<Module[]> {
  const modules: Module[] = [];
  for (const path of config.pipelines?.modules ?? []) {
    const file = fileAt(base, path);
    const found = Object.values(await loadModule(file))
      .flat()
      .filter(isModule);
    if (found.length === 0)
      throw new EarthCloudError("invalid_request", `${file} must export what defineModule(…) or modulesOf(…) gives.`);
    modules.push(...found);
  }
  return modules;
}

/** Flags the modules that are named: in full, by a name that only one has, or as `namespace.*`. */
export function publish(modules: readonly Module[], names: string[]): Module[] {
  const chosen = new Set<Module>();
  for (const name of names) {
    const exact = modules.filter((module) => qualifiedName(module) === name || `${module.namespace}.*` === name);
    const matches = exact.length > 0 ? exact : modules.filter((module) => module.name === name);
    if (exact.length === 0 && matches.length !== 1) {
      const why = matches.length === 0 ? "is no module" : `could be ${matches.map(qualifiedName).join(" or ")}`;
      throw new EarthCloudError("invalid_request", `'pipelines.published' names "${name}", which ${why}.`);
    }
    for (const module of matches) chosen.add(module);
  }
  return modules.map((module) => (chosen.has(module) ? { ...module, published: true } : module));
}
