export { env } from "./describe/env.js";
export type { EnvNode } from "./describe/nodes.js";
export { type ProviderNode, provider } from "./describe/provider.js";
export { type TargetNode, target } from "./describe/target.js";
export { type TransportNode, transport } from "./describe/transport.js";
export { collectEnvNodes, walkConfig } from "./describe/walk.js";
export {
  type AgentNode,
  agent,
  type EntrypointNode,
  entrypoint,
  type JournalNode,
  journal,
  type ServerNode,
  server,
  type WorkflowNode,
  workflow,
} from "./describe/workflow.js";
export { ConfigError } from "./resolve/error.js";
export { applyOverlay } from "./resolve/overlay.js";
export { assertWorkflow, type ResolvedConfig, type ResolveOptions, resolveConfig } from "./resolve/resolve.js";
export { createRedactor } from "./resolve/secrets.js";
export { Config, type ConfigToken, configToken } from "./resolve/use-config.js";
export { envExample, resolveEnv } from "./resolve/variables.js";
export type { ConfigFault } from "./validate/data.js";
export { validateConfig } from "./validate/validate.js";
