export { compileJson } from "./compile.js";
