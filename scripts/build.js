// Builds code and declarations where they are stale: of the package it is run in, or else of all.
import { compileCode, compileTypes } from "./compile.js";
import { packages, stalePackages } from "./workspace.js";

const here = packages.filter(({ dir }) => dir === process.cwd());
const wanted = here.length > 0 ? here : packages;
for (const pkg of stalePackages("code", wanted)) await compileCode(pkg);
await compileTypes(stalePackages("types", wanted));
