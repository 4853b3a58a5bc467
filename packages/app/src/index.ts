export { EarthCloudError } from "@earthcloud/glyphir";
export { createHost, type Host } from "./host/create-host.js";
export type { HostOptions, HostTarget } from "./host/options.js";
export type { ServeOptions, Serving } from "./host/serve.js";
