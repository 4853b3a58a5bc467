import {
  type DescribedOperations,
  type ExecuteRequest,
  ProtocolErrorCode,
  type ResultPayload,
} from "@earthcloud/protocol";
import { action, createQueue, type Operation, resource, type Stream } from "effection";
import type { AgentTransport } from "../transport.js";
import { useConnection } from "./connection.js";
import { refusalError } from "./errors.js";
import { type Capabilities, shakeHands } from "./handshake.js";
import type { Pending, Waiter } from "./pending.js";
import { usePings } from "./pings.js";

export interface SessionOptions {
  transport: AgentTransport;
  agentId: string;
  capabilities: Capabilities;
  /** How long the agent may take to answer `initialize`; 30,000 by default. */
  handshakeTimeoutMs?: number;
  /**
   * The time between heartbeats, 30,000 by default. An agent that is silent for two whole beats counts as lost, even
   * if a handler is only keeping its thread busy. In-process agents get none.
   */
  heartbeatMs?: number | false;
}

/** Both methods throw on a protocol or transport error, and cancel the call if they are left before its result. */
export interface ProtocolSession {
  /** A call as a stream of progress values that closes with the result. It lasts as long as the subscriber's scope. */
  execute(request: ExecuteRequest): Stream<unknown, ResultPayload>;
  /** The same call without a task or a scope, for callers that make many. */
  call(request: ExecuteRequest, onProgress?: (value: unknown) => void): Operation<ResultPayload>;
  /** Waits until the connection is lost, and gives the error that its calls now throw. */
  readonly lost: Operation<Error>;
  isLost(): boolean;
  /** What the agent said of its operations. Ours say nothing unless `capabilities.describe` is true. */
  readonly operations: DescribedOperations;
}

export function checkTimeout(name: string, milliseconds: number | undefined): void {
  if (milliseconds !== undefined && !(milliseconds > 0 && milliseconds < 2 ** 31)) {
    throw new RangeError(`'${name}' must be above 0 and at most 2147483647, not ${milliseconds}.`);
  }
}

function open(pending: Pending, request: ExecuteRequest, waiter: Waiter<ResultPayload>): () => void {
  const resolve = (result: object): void => {
    if ("ok" in result) waiter.resolve(result as ResultPayload);
    else {
      const message = "Malformed message: 'result.ok' is missing.";
      waiter.reject(refusalError("Protocol error", { code: ProtocolErrorCode.InvalidRequest, message }));
    }
  };
  return pending.open(request, { resolve, reject: waiter.reject, progress: waiter.progress });
}

function stream(pending: Pending, request: ExecuteRequest): Stream<unknown, ResultPayload> {
  return resource(function* (provide) {
    const queue = createQueue<unknown, () => ResultPayload>();
    const abandon = open(pending, request, {
      progress: queue.add,
      resolve: (result) => queue.close(() => result),
      reject: (error) =>
        queue.close(() => {
          throw error;
        }),
    });
    let end: (() => ResultPayload) | undefined;
    try {
      yield* provide({
        *next(): Operation<IteratorResult<unknown, ResultPayload>> {
          if (!end) {
            const next = yield* queue.next();
            if (!next.done) return next;
            end = next.value;
          }
          return { done: true, value: end() };
        },
      });
    } finally {
      abandon();
    }
  });
}

/**
 * Shakes hands over a transport. The session sends `shutdown` when this scope ends. Once the connection is lost,
 * calls in flight and all later ones fail at once.
 * @example const session = yield* createSession({ transport, agentId: "tides", capabilities: { methods: [] } });
 */
export function* createSession(options: SessionOptions): Operation<ProtocolSession> {
  const { transport, agentId, capabilities, handshakeTimeoutMs = 30_000, heartbeatMs = 30_000 } = options;
  checkTimeout("handshakeTimeoutMs", handshakeTimeoutMs);
  if (heartbeatMs !== false) checkTimeout("heartbeatMs", heartbeatMs);
  const connection = yield* useConnection(transport, agentId);
  const { pending } = connection;
  const operations = yield* shakeHands(pending, agentId, capabilities, handshakeTimeoutMs);
  if (heartbeatMs !== false && !transport.byReference) yield* usePings(connection, agentId, heartbeatMs);
  return {
    operations,
    lost: pending.lost,
    isLost: pending.isLost,
    execute: (request) => stream(pending, request),
    call: (request, progress) => action((resolve, reject) => open(pending, request, { resolve, reject, progress })),
  };
}
