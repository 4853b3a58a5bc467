export { compileJson, restoreJson } from "./compile.js";
