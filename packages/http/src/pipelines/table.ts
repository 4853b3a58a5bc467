import type { pipelineOperations } from "@earthcloud/pipeline/service";
import type { Route } from "../routes/route.js";

export type OperationName = keyof typeof pipelineOperations;

type Entry = [
  address: `${Route["method"]} /${string}`,
  operation: OperationName,
  summary: string,
  manner?: Pick<Route, "acts" | "bodyIs" | "textIs" | "tidy">,
];

const acts = true;
const tidy = true;
const textIs = "source";
const bodyIs = "inputs";

/** Constellation's routes, each with the method of the service that answers it. */
export const TABLE: Entry[] = [
  ["POST /compile", "compile", "Compile and store a pipeline, under a name if one is given", { textIs, acts }],
  ["POST /check", "check", "Give a source's diagnostics, graph and inputs, and store nothing", { textIs }],
  ["POST /execute", "execute", "Run a stored pipeline", { tidy }],
  ["POST /execute/{ref}", "execute", "Run a stored pipeline on a flat object of inputs", { bodyIs, tidy }],
  ["POST /run", "run", "Compile, store and run a pipeline", { textIs }],
  ["GET /modules", "modules", "List the modules"],
  ["GET /modules/published", "publishedModules", "List the modules that can be invoked"],
  ["POST /modules/{name}/invoke", "invoke", "Call a published module on a flat object of parameters", { bodyIs }],
  ["GET /namespaces", "namespaces", "List the namespaces"],
  ["GET /namespaces/{ns}", "namespace", "List a namespace's functions"],
  ["GET /pipelines", "pipelines", "List the stored pipelines"],
  ["GET /pipelines/{ref}", "pipeline", "Fetch a pipeline with its source and graph"],
  ["DELETE /pipelines/{ref}", "deletePipeline", "Delete a pipeline that has no other name"],
  ["PUT /pipelines/{name}/alias", "setAlias", "Point a name at a stored pipeline"],
  ["GET /executions", "executions", "List the suspended runs"],
  ["GET /executions/{id}", "execution", "Fetch a suspended run"],
  ["POST /executions/{id}/resume", "resume", "Go on with a suspended run", { acts }],
  ["DELETE /executions/{id}", "deleteExecution", "Discard a suspended run"],
  ["POST /pipelines/{name}/reload", "reload", "Deploy a new version, at once or as a canary", { textIs, acts }],
  ["GET /pipelines/{name}/versions", "versions", "List a name's versions, oldest first"],
  ["POST /pipelines/{name}/rollback", "rollback", "Go back one version", { acts }],
  ["POST /pipelines/{name}/rollback/{version}", "rollback", "Go to a given version", { acts }],
  ["GET /pipelines/{name}/canary", "canary", "Fetch a canary's state"],
  ["POST /pipelines/{name}/canary/promote", "promoteCanary", "Move a canary one step on", { acts }],
  ["POST /pipelines/{name}/canary/rollback", "rollbackCanary", "Send all runs to the old version again", { acts }],
  ["DELETE /pipelines/{name}/canary", "rollbackCanary", "Abort a canary"],
];
