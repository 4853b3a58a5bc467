// For code that carries calls between processes, such as a transport. Agents and their callers need none of it.
export { enforceCrossBoundaryMiddleware, parseMiddleware } from "../boundary/middleware.js";
export { checkPayload } from "../declare/check-payload.js";
export { ProgressSinkContext } from "../implement/progress.js";
export { evaluateWorkflow } from "../ir/workflow.js";
