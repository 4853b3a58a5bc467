export { type CopiedPipelines, copyPipelines } from "../store/copy.js";
export { PipelineError, type PipelineErrorCode } from "./contract/error.js";
export { pipelineOperations } from "./contract/operations.js";
export type { PipelineFile, PipelineService, PipelineServiceOptions, PipelineStats } from "./contract/service.js";
export { usePipelineService } from "./service.js";
