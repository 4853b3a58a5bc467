export { type LoaderOptions, type LoadReport, usePipelineLoader } from "./loader.js";
export type { AliasStrategy } from "./scan.js";
