export { type LocalCapability, localCapability } from "./capability.js";
export { createBrowserExecutor } from "./executor.js";
