import type { AgentMessage } from "@earthcloud/protocol";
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
