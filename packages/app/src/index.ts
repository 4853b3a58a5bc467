export { EarthCloudError } from "@earthcloud/glyphir";
export type { LocalAgentBinding, LocalServerBinding } from "./config/binding.js";
export { createHost, type Host } from "./host/create-host.js";
export type { HostOptions, HostTarget } from "./host/options.js";
export type { HostPipelines, HostRunOptions, PipelineOptions } from "./host/pipelines.js";
export type { ServeOptions, Serving } from "./host/serve.js";
export type { ServePipelineOptions } from "./host/serve-pipeline-options.js";
