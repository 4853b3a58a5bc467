import "./setup.js";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { root } from "./workspace.js";

// npm runs scripts in the root; the paths that people type are relative to where they stand.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(join(root, "packages/app/bin/earthcloud.js")).href);
