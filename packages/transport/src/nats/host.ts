import {
  type ExecuteRequest,
  executeApplicationError,
  executeSuccess,
  type HostMessage,
  type InitializeRequest,
  initializeProtocolError,
  ProtocolErrorCode,
} from "@earthcloud/protocol";
import { createQueue, type Operation, resource, spawn } from "effection";
import { encode } from "../network/codec.js";
import { checkCount } from "../network/limits.js";
import { checkTimeout } from "../session/session.js";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";
import { useBus } from "./bus.js";
import { createDispatcher, type Dispatcher, TICK_MS } from "./dispatcher.js";
import { meetingOf, type NatsOptions, subjectOf } from "./options.js";

export interface NatsTransportOptions extends NatsOptions {
  /** How many workers may begin one call, if each is lost with it; 3 by default. */
  attempts?: number;
  /** The operations that must not run twice, or `true` for all. If their worker is lost, the call fails. */
  once?: boolean | string[];
  /** How long a call waits when there is no worker at all; 3,000 by default. */
  graceMs?: number;
  /** How long a worker that is still connected may be silent, as when its thread is blocked; 60,000 by default. */
  silenceMs?: number;
}

function failure(request: InitializeRequest | ExecuteRequest, message: string): unknown {
  return request.method === "execute"
    ? executeApplicationError(request.id, { name: "ConnectionError", code: "unavailable", message })
    : initializeProtocolError(request.id, { code: ProtocolErrorCode.InternalError, message });
}

/**
 * Shares an agent's calls among the workers that `useNatsAgent` runs. A call whose worker is lost goes to another,
 * so name in `once` the operations that must not run twice.
 * @example yield* installRemoteAgent(Tides, natsTransport({ url: "nats://127.0.0.1:4222", once: ["openSluice"] }));
 */
export function natsTransport(options: NatsTransportOptions): AgentTransportFactory {
  const { attempts = 3, once = false, graceMs = 3000, silenceMs = 60_000 } = options;
  const meeting = meetingOf(options);
  const { maxMessageBytes } = meeting;
  checkCount("attempts", attempts, 1, 100);
  checkTimeout("graceMs", graceMs);
  // A worker gives a sign of life every second.
  checkCount("silenceMs", silenceMs, 2000);
  if (typeof once !== "boolean" && !Array.isArray(once)) throw new TypeError("'once' must be true, false or a list.");
  const isOnce = (operation: string): boolean => (Array.isArray(once) ? once.includes(operation) : once);

  return () =>
    resource<AgentTransport>(function* (provide) {
      const bus = yield* useBus(meeting);
      const inbox = createQueue<unknown, Error>();
      let dispatcher: Dispatcher | undefined;

      function* send(request: HostMessage): Operation<void> {
        if (request.method === "cancel") return dispatcher?.cancel(request.params.id);
        if (request.method === "initialize") {
          const { agentId } = request.params;
          const subject = subjectOf(meeting, agentId);
          dispatcher ??= createDispatcher(bus, { agentId, subject, graceMs, silenceMs, maxMessageBytes });
        } else if (request.method !== "execute") return;
        // The session's heartbeat asks after one peer. Here there are many, and each is watched while it has a call.
        else if (request.params.operation === "$ping") return inbox.add(executeSuccess(request.id, null));
        if (!dispatcher) throw new Error("'initialize' must come before 'execute'.");
        dispatcher.start({
          id: request.id,
          message: Buffer.from(encode(request, maxMessageBytes)),
          attempts: request.method === "execute" && isOnce(request.params.operation) ? 1 : attempts,
          deliver: inbox.add,
          fail: (why) => inbox.add(failure(request, why)),
        });
      }

      yield* spawn(function* () {
        inbox.close(yield* bus.failed);
      });
      const timer = setInterval(() => dispatcher?.tick(), TICK_MS);
      try {
        yield* provide({ send, receive: resource((give) => give(inbox)) });
      } finally {
        clearInterval(timer);
      }
    });
}
