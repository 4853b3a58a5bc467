import { join, relative, sep } from "node:path";
import ts from "typescript";
import { manifestOf } from "../workspace.js";
import { installedAt } from "./install.js";

/** These promise to work in a browser, whose projects have no types of Node's. */
const FOR_BROWSERS = ["glyphir", "client", "react"];

/**
 * Checks the roots and our declarations that they reach. Other people's declarations are theirs to check.
 * @type {(work: string, roots: string[], surroundings: ts.CompilerOptions) => string[]}
 */
function check(work, roots, surroundings) {
  const options = {
    strict: true,
    allowJs: true,
    checkJs: true,
    noEmit: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    typeRoots: [join(work, "node_modules", "@types")],
    ...surroundings,
  };
  const program = ts.createProgram(roots, options);
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => roots.includes(join(fileName)) || fileName.includes("/node_modules/@earthcloud/"));
  const diagnostics = [
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]),
  ];
  return diagnostics.map(({ file, start = 0, messageText }) => {
    const name = file && (file.fileName.split("/node_modules/").slice(1).at(-1) ?? relative(work, file.fileName));
    const place = file ? `${name}:${file.getLineAndCharacterOfPosition(start).line + 1}: ` : "";
    return place + ts.flattenDiagnosticMessageText(messageText, "\n  ");
  });
}

/** @type {(work: string, name: string) => string[]} */
function declarationsOf(work, name) {
  const dir = installedAt(work, name);
  return Object.values(manifestOf(dir).exports).map(({ types }) => join(dir, types.replaceAll("/", sep)));
}

/**
 * Type-checks the examples' files and every export's declarations. One program serves all the projects, since each file
 * finds its imports from where it lies.
 * @type {(work: string, names: string[], examples: string[]) => string[]}
 */
export function typeFaults(work, names, examples) {
  const inNode = [...examples, ...names.flatMap((name) => declarationsOf(work, name))];
  const inBrowser = FOR_BROWSERS.flatMap((name) => declarationsOf(work, name));
  return [
    ...check(work, inNode, { types: ["node"] }),
    ...check(work, inBrowser, { types: [] }).map((fault) => `Without Node's types, ${fault}`),
  ];
}
