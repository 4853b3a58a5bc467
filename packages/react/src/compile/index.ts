export { type CompileResult, compile } from "./compile.js";
