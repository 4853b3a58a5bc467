import { type AgentDeclaration, describeAgent } from "@earthcloud/agent";
import {
  type InitializeRequest,
  type InitializeResponse,
  initializeProtocolError,
  initializeResponse,
  isCompatibleVersion,
  PROTOCOL_VERSION,
  ProtocolErrorCode,
} from "@earthcloud/protocol";

/**
 * Accepts a host that wants this agent and speaks our version. After a refusal it may try again. A host that asks is
 * told the operations; where values pass by reference, and so are not checked here, it gets the zod schemas themselves.
 */
export function answerInitialize(
  agent: AgentDeclaration,
  { id, params }: InitializeRequest,
  byReference: boolean,
): InitializeResponse {
  const agentId = agent.id;
  const refuse = (message: string): InitializeResponse =>
    initializeProtocolError(id, { code: ProtocolErrorCode.IncompatibleVersion, message });
  if (!isCompatibleVersion(params.protocolVersion)) {
    return refuse(`This agent speaks protocol ${PROTOCOL_VERSION}, not '${params.protocolVersion.slice(0, 64)}'.`);
  }
  if (params.agentId !== agentId) return refuse(`This is agent '${agentId}', not '${params.agentId.slice(0, 64)}'.`);
  const result = { protocolVersion: PROTOCOL_VERSION, sessionId: `session-${agentId}-${Date.now()}` };
  if (params.capabilities.describe !== true) return initializeResponse(id, result);
  return initializeResponse(id, { ...result, operations: byReference ? agent.operations : describeAgent(agent) });
}
