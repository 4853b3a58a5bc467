import type { AgentImplementation, OperationSpecs } from "@earthcloud/agent";
import {
  executeProtocolError,
  type HostMessage,
  MalformedMessageError,
  ProtocolErrorCode,
  parseHostMessage,
  type RequestId,
} from "@earthcloud/protocol";
import { type Operation, scoped, spawn, useScope } from "effection";
import { createCalls } from "./calls.js";
import { answerInitialize } from "./handshake.js";
import { createOutbox } from "./outbox.js";
import { createTaskPool } from "./task-pool.js";
import type { AgentServerTransport } from "./transport.js";

export interface ProtocolServerOptions {
  /** The most calls in flight on one connection, 10,000 by default. More are refused with `ConcurrencyExceeded`. */
  concurrency?: number;
}

export interface ProtocolServer {
  /**
   * Serves one connection until shutdown or the end of its input, then halts unfinished calls and waits for their
   * clean-up. Handlers inherit this scope's context. Run it once for each client.
   */
  use(transport: AgentServerTransport): Operation<void>;
}

function* serve(
  implementation: AgentImplementation,
  transport: AgentServerTransport,
  concurrency: number,
): Operation<void> {
  const { byReference = false } = transport;
  const inbox = yield* transport.receive();
  const outbox = createOutbox(transport);
  const writer = yield* spawn(outbox.write);
  const pool = createTaskPool(yield* useScope());
  const calls = createCalls({ implementation, pool, post: outbox.add, concurrency, byReference });
  let initialized = false;

  function refuse(id: RequestId, message: string, code: number = ProtocolErrorCode.InvalidRequest): void {
    outbox.add(executeProtocolError(id, { code, message }));
  }

  function parse(value: unknown): HostMessage | undefined {
    try {
      return parseHostMessage(value);
    } catch (error) {
      if (!(error instanceof MalformedMessageError)) throw error;
      // Without an id there is no answer that every peer can read.
      if (error.id !== undefined) refuse(error.id, error.message, error.code);
      return undefined;
    }
  }

  function accept(message: HostMessage): void {
    if (message.method === "execute") {
      if (initialized) calls.execute(message);
      else refuse(message.id, "'initialize' must come before 'execute'.");
    } else if (message.method === "cancel") {
      calls.cancel(message.params.id);
    } else if (message.method === "initialize" && initialized) {
      refuse(message.id, "This connection is already initialized.");
    } else if (message.method === "initialize") {
      const response = answerInitialize(implementation, message, byReference);
      initialized = "result" in response;
      outbox.add(response);
    }
  }

  try {
    for (let next = yield* inbox.next(); !next.done; next = yield* inbox.next()) {
      const message = byReference ? (next.value as HostMessage) : parse(next.value);
      if (message?.method === "shutdown") break;
      if (message) accept(message);
      if (outbox.isFull()) yield* outbox.room();
    }
  } finally {
    calls.cancelAll();
  }
  outbox.close();
  yield* writer;
}

/**
 * Serves an implementation over any transport.
 * @example yield* createProtocolServer(implementAgent(Tides, handlers)).use(transport);
 */
export function createProtocolServer<Ops extends OperationSpecs>(
  implementation: AgentImplementation<Ops>,
  { concurrency = 10_000 }: ProtocolServerOptions = {},
): ProtocolServer {
  if (!(concurrency >= 1)) throw new RangeError(`'concurrency' must be at least 1, not ${concurrency}.`);
  const untyped = implementation as unknown as AgentImplementation;
  return { use: (transport) => scoped(() => serve(untyped, transport, concurrency)) };
}
