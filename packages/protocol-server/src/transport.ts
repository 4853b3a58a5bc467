import { type AgentMessage, executeProtocolError, ProtocolErrorCode, toApplicationError } from "@earthcloud/protocol";
import type { Operation, Subscription } from "effection";

/** The agent's end of one connection. It frames and decodes; the server checks what was decoded. */
export interface AgentServerTransport {
  /** Decoded JSON values, until the host goes. */
  receive(): Operation<Subscription<unknown, unknown>>;
  /** Never called again before it has finished, so it may wait for room. */
  send(message: AgentMessage): Operation<void>;
  /** Messages are typed objects from this same process: they are not parsed, and no schema is enforced. */
  readonly byReference?: boolean;
}

/**
 * Sends messages in order. One that cannot be sent (a cycle, a BigInt, too large) costs only its own call;
 * if the error that replaces it cannot be sent either, the connection is broken and this throws.
 */
export function* writeAll(transport: AgentServerTransport, outbox: Subscription<AgentMessage, void>): Operation<void> {
  for (let next = yield* outbox.next(); !next.done; next = yield* outbox.next()) {
    try {
      yield* transport.send(next.value);
    } catch (error) {
      if (!("id" in next.value)) continue;
      const message = `The answer could not be sent: ${toApplicationError(error).message}`;
      yield* transport.send(executeProtocolError(next.value.id, { code: ProtocolErrorCode.InternalError, message }));
    }
  }
}
