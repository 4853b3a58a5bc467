import {
  type InitializeRequest,
  type InitializeResponse,
  initializeProtocolError,
  initializeResponse,
  isCompatibleVersion,
  PROTOCOL_VERSION,
  ProtocolErrorCode,
} from "@earthcloud/protocol";

/** Accepts a host that wants this agent and speaks our version. After a refusal it may try again. */
export function answerInitialize(agentId: string, { id, params }: InitializeRequest): InitializeResponse {
  const refuse = (message: string): InitializeResponse =>
    initializeProtocolError(id, { code: ProtocolErrorCode.IncompatibleVersion, message });
  if (!isCompatibleVersion(params.protocolVersion)) {
    return refuse(`This agent speaks protocol ${PROTOCOL_VERSION}, not '${params.protocolVersion.slice(0, 64)}'.`);
  }
  if (params.agentId !== agentId) return refuse(`This is agent '${agentId}', not '${params.agentId.slice(0, 64)}'.`);
  return initializeResponse(id, { protocolVersion: PROTOCOL_VERSION, sessionId: `session-${agentId}-${Date.now()}` });
}
