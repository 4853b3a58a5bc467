import { type AgentMessage, executeProtocolError, ProtocolErrorCode, toApplicationError } from "@earthcloud/protocol";
import { createQueue, type Operation, type WithResolvers, withResolvers } from "effection";
import type { AgentServerTransport } from "./transport.js";

const MOST_ANSWERS = 1000;
const MOST_PROGRESS = 10_000;

/** What waits to be sent on one connection. */
export interface Outbox {
  /** Never waits. An answer is always kept; progress is dropped while too much of it is waiting. */
  add(message: AgentMessage): void;
  /** So many answers are waiting that no more work should be taken until there is `room`. */
  isFull(): boolean;
  room(): Operation<void>;
  close(): void;
  /**
   * Sends messages in order, until closed. One that cannot be sent (a cycle, a BigInt, too large) costs only its own
   * call; if the error that replaces it cannot be sent either, the connection is broken and this throws.
   */
  write(): Operation<void>;
}

export function createOutbox(transport: AgentServerTransport): Outbox {
  const queue = createQueue<AgentMessage, void>();
  let answers = 0;
  let progress = 0;
  let room: WithResolvers<void> | undefined;

  return {
    add(message: AgentMessage): void {
      if ("id" in message) answers++;
      else if (progress < MOST_PROGRESS) progress++;
      else return;
      queue.add(message);
    },
    isFull: () => answers >= MOST_ANSWERS,
    room(): Operation<void> {
      room = withResolvers();
      return room.operation;
    },
    close: () => queue.close(),
    *write(): Operation<void> {
      for (let next = yield* queue.next(); !next.done; next = yield* queue.next()) {
        if (!("id" in next.value)) progress--;
        else if (--answers < MOST_ANSWERS) room?.resolve();
        try {
          yield* transport.send(next.value);
        } catch (error) {
          if (!("id" in next.value)) continue;
          const message = `The answer could not be sent: ${toApplicationError(error).message}`;
          yield* transport.send(
            executeProtocolError(next.value.id, { code: ProtocolErrorCode.InternalError, message }),
          );
        }
      }
    },
  };
}
