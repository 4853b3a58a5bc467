export {
  evaluateMiddlewareFn,
  getCrossBoundaryMiddleware,
  installCrossBoundaryMiddleware,
} from "./boundary/middleware.js";
export { type AgentDeclaration, agent, type DeclaredAgent, type Invocation } from "./declare/agent.js";
export { describeAgent, type OperationDescription } from "./declare/describe.js";
export {
  type ArgsOf,
  type OperationSpec,
  type OperationSpecs,
  operation,
  type ResultOf,
  type SchemaOperationSpec,
} from "./declare/operation.js";
export { type AgentHandle, bindAgent, useAgent } from "./dispatch/binding.js";
export { dispatch, invoke, type Workflow } from "./dispatch/dispatch.js";
export { Effects, type EffectsMiddleware, type EnforcementFn, installEnforcement } from "./dispatch/middleware.js";
export { type AgentImplementation, type ImplementationHandlers, implementAgent } from "./implement/implement-agent.js";
export { reportProgress } from "./implement/progress.js";
export type { IrFunction } from "./ir/nodes.js";
