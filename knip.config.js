import { posix } from "node:path";
import { members } from "./scripts/workspace.js";

/** What is started by its path, and so is imported by nothing. */
const STARTED = {
  // `client-types.ts` is for the type check alone.
  app: ["bench/load/*.js", "src/cli/pipeline/remote/client-types.ts"],
  console: ["src/page/{boot.ts,main.tsx}"],
  http: ["bench/server.js"],
  language: ["training/{train,evaluate}.ts"],
  "model-parse": ["training/**/{train,measure}.ts"],
  trail: ["bench/parts/verify.ts", "src/store/fixtures/writer.ts"],
  vscode: ["src/extension.ts"],
};

const IGNORED = {
  // A host gives these imports to the configuration files that it loads.
  app: ["earthcloud"],
  // Loaded through `createRequire`.
  parse: ["n2words", "@nlpjs/basic"],
};

const workspaceOf = ({ name, manifest }) => ({
  entry: [
    ...Object.keys(manifest.exports ?? {}).map((path) => posix.join("src", path, "index.ts")),
    ...["src/*.worker.ts", "**/*.test.{ts,tsx}", "**/*.bench.ts", "**/fixtures/*.js"],
    ...(STARTED[name] ?? []),
  ],
  ignoreDependencies: IGNORED[name],
});

/** A git install has only the root's packages, so it repeats theirs, and those that the console's page is bundled from. */
const repeated = members.flatMap(({ name, manifest }) =>
  Object.keys({ ...manifest.dependencies, ...(name === "console" && manifest.devDependencies) }),
);

export default {
  // Declaration files must be able to name the types in an exported signature.
  ignoreExportsUsedInFile: { interface: true, type: true },
  ignoreBinaries: ["prlimit"],
  workspaces: {
    ".": {
      entry: [
        "scripts/*.js",
        "scripts/bench/{run.ts,loader.js}",
        "scripts/packed/check.js",
        "deploy/*.config.ts",
        ".ci/project/*.ts",
        "specs/*/{spec,plan}.ts",
      ],
      ignoreDependencies: repeated,
    },
    examples: { entry: ["*/{main,child,earthcloud.config}.ts", "*/{shop,desk,orders,provider}.ts", "*.test.ts"] },
    ...Object.fromEntries(members.map((member) => [`packages/${member.name}`, workspaceOf(member)])),
  },
};
