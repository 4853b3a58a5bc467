import { type AgentMessage, initializeRequest, PROTOCOL_VERSION } from "@earthcloud/protocol";
import type { ProtocolServer } from "@earthcloud/protocol-server";
import { createQueue, type Operation } from "effection";

const OUR_GREETING = -1;

/**
 * Serves one request as a connection of its own, so that the ids of different hosts cannot clash and the request
 * reaches the protocol server untouched. It returns when the answer has been sent and the handler has cleaned up.
 */
export function answer(
  server: ProtocolServer,
  agentId: string,
  request: unknown,
  reply: (message: AgentMessage) => Operation<void>,
): Operation<void> {
  const inbox = createQueue<unknown, void>();
  if ((request as { method?: unknown }).method !== "initialize") {
    const capabilities = { methods: [], progress: true };
    inbox.add(initializeRequest(OUR_GREETING, { protocolVersion: PROTOCOL_VERSION, agentId, capabilities }));
  }
  inbox.add(request);
  return server.use({
    *receive(): Operation<typeof inbox> {
      return inbox;
    },
    *send(message: AgentMessage): Operation<void> {
      if ("id" in message && message.id === OUR_GREETING) return;
      yield* reply(message);
      if ("id" in message) inbox.close();
    },
  });
}
