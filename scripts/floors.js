// The import-floor check: a package imports only from lower floors, through their exports, and only what it declares.
import { cruise } from "dependency-cruiser";
import { hasPage, manifestOf, members, packages, root } from "./workspace.js";

const FLOORS = [
  "glyphir language agent protocol config resilience pipeline-lang spec text-files database model-parse model-en-zh",
  "contracts protocol-server client react lsp vscode",
  "transport parse realize route trail turn pipeline",
  "providers http mcp conformance console",
  "app",
].map((names) => names.split(" "));

const installed = { ...manifestOf(root).dependencies, ...manifestOf(root).devDependencies };

/** @type {(name: string) => number} */
const floorOf = (name) => FLOORS.findIndex((floor) => floor.includes(name));

/**
 * @param {import("./workspace.js").Package} from
 * @param {string} file
 * @param {import("dependency-cruiser").IDependency} dependency
 * @returns {string | undefined}
 */
function faultOf(from, file, { module, resolved, coreModule }) {
  if (coreModule || module.startsWith("node:")) return undefined;
  if (module.startsWith(".")) {
    const leaves = resolved.startsWith("packages/") && !resolved.startsWith(`packages/${from.name}/`);
    return leaves ? "reaches into another package" : undefined;
  }
  const [, name = "", subpath = ""] = /^((?:@[^/]+\/)?[^/]+)(.*)$/.exec(module) ?? [];
  const to = packages.find(({ manifest }) => manifest.name === name);
  if (to && !to.manifest.exports[`.${subpath}`]) return "is not exported";
  // Training scripts are not shipped, and make a model with the trainer of the package above.
  if (to === from || file.includes("/training/")) return undefined;
  if (to && floorOf(to.name) >= floorOf(from.name)) return "is not on a lower floor";
  const shipped = file.includes("/src/") && !/\.test\.|\/fixtures\//.test(file);
  const { dependencies, peerDependencies, devDependencies } = from.manifest;
  if (shipped && hasPage(from) && file.includes("/src/page/")) {
    // A page is bundled with all that it imports, and a git install bundles it with the root's packages alone.
    const version = devDependencies?.[name];
    if (!version) return "is not among the package's devDependencies";
    return to || installed[name] === version ? undefined : `is not in the root package at ${version}`;
  }
  // A private package is bundled with all that it imports, but for the API that the editor supplies.
  /** @type {Record<string, string | undefined>} */
  const declared = from.manifest.private
    ? { ...devDependencies, vscode: devDependencies?.["@types/vscode"] }
    : { ...dependencies, ...peerDependencies };
  return shipped && !declared[name] && !declared[`@types/${name}`]
    ? "is not among the package's dependencies"
    : undefined;
}

process.chdir(root);
const { output } = await cruise(["packages"], {
  tsPreCompilationDeps: true,
  doNotFollow: { path: "node_modules|/dist/" },
  exclude: { path: "^packages/[^/]+/(dist|node_modules)/" },
});
const modules = typeof output === "string" ? [] : output.modules;
const bundled = manifestOf(root).dependencies ?? {};
const faults = members.flatMap((from) => {
  const own = modules.filter(({ source }) => source.startsWith(`packages/${from.name}/`));
  return [
    ...(floorOf(from.name) < 0 ? [`${from.name} has no floor`] : []),
    ...(own.length === 0 ? [`no module of ${from.name} was read`] : []),
    ...own.flatMap(({ source, dependencies }) =>
      dependencies.flatMap((dependency) => {
        const fault = faultOf(from, source, dependency);
        return fault ? `${source}: ${dependency.module} ${fault}` : [];
      }),
    ),
    ...Object.entries(from.manifest.dependencies ?? {})
      .filter(([name, version]) => !version.startsWith("workspace:") && bundled[name] !== version)
      .map(
        ([name, version]) => `the root package, which a git install gives, lacks ${name}@${version} of ${from.name}`,
      ),
  ];
});
console.log(faults.join("\n") || `The imports of ${members.length} packages keep to their floors.`);
process.exitCode = faults.length > 0 ? 1 : 0;
