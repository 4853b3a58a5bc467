import {
  type DescribedOperations,
  describedOperations,
  type InitializeRequest,
  initializeRequest,
  isCompatibleVersion,
  PROTOCOL_VERSION,
  ProtocolErrorCode,
} from "@earthcloud/protocol";
import { action, type Operation } from "effection";
import { connectionError, refusalError } from "./errors.js";
import type { Pending } from "./pending.js";

export type Capabilities = InitializeRequest["params"]["capabilities"];

/** Returns once the agent has accepted us in a version that we speak, with what it said of its operations. */
export function* shakeHands(
  pending: Pending,
  agentId: string,
  capabilities: Capabilities,
  timeoutMs: number,
): Operation<DescribedOperations> {
  const request = initializeRequest(1, { protocolVersion: PROTOCOL_VERSION, agentId, capabilities });
  const late = (): void => pending.fail(connectionError(agentId, `had no answer to initialize in ${timeoutMs} ms`));
  const timer = setTimeout(late, timeoutMs);
  try {
    const result = yield* action<{ protocolVersion: string; sessionId: string }>((resolve, reject) =>
      pending.open(request, { resolve, reject }),
    );
    const { protocolVersion } = result;
    if (!isCompatibleVersion(protocolVersion)) {
      const message = `Agent '${agentId}' speaks protocol '${protocolVersion.slice(0, 64)}', not ${PROTOCOL_VERSION}.`;
      throw refusalError("Initialize failed", { code: ProtocolErrorCode.IncompatibleVersion, message });
    }
    return describedOperations(result);
  } finally {
    clearTimeout(timer);
  }
}
