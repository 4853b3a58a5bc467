import {
  type AgentMessage,
  type HostMessage,
  MalformedMessageError,
  parseAgentMessage,
  shutdownNotification,
} from "@earthcloud/protocol";
import { createQueue, type Operation, race, resource, type Subscription, sleep, spawn } from "effection";
import type { AgentTransport } from "../transport.js";
import { connectionError, refusalError, sendError } from "./errors.js";
import { createPending, type Pending } from "./pending.js";

/** How long the last cancels and the shutdown may take to leave. */
const FLUSH_MS = 1000;
/** How many messages may wait for a transport that has no room, before calls are refused. */
const MOST_QUEUED = 10_000;

export interface Connection {
  pending: Pending;
  /** How many messages have come from the agent. */
  heard(): number;
}

/** Runs one reader and one writer over a transport, and says goodbye when its scope ends. Neither task ever throws. */
export function useConnection(transport: AgentTransport, agentId: string): Operation<Connection> {
  const outbox = createQueue<HostMessage, void>();
  const pending = createPending(post, admit);
  let queued = 0;
  let heard = 0;

  function post(message: HostMessage): void {
    queued++;
    outbox.add(message);
  }

  function admit(): void {
    if (queued < MOST_QUEUED || transport.byReference) return;
    throw connectionError(agentId, `already has ${MOST_QUEUED} messages waiting to be sent`);
  }

  function parse(value: unknown): AgentMessage | undefined {
    try {
      return parseAgentMessage(value);
    } catch (error) {
      if (!(error instanceof MalformedMessageError)) throw error;
      // A garbled answer fails its call, which would otherwise wait for ever. Other noise is skipped.
      const isAnswer = error.id !== undefined && !Object.hasOwn(value as object, "method");
      if (isAnswer) pending.take(error.id)?.reject(refusalError("Protocol error", error));
      return undefined;
    }
  }

  function deliver(message: AgentMessage): void {
    if ("method" in message) pending.progress(message.params.token, message.params.value);
    else if ("result" in message) pending.take(message.id)?.resolve(message.result);
    else {
      const prefix = typeof message.id === "number" ? "Initialize failed" : "Protocol error";
      pending.take(message.id)?.reject(refusalError(prefix, message.error));
    }
  }

  function* read(inbox: Subscription<unknown, unknown>): Operation<void> {
    try {
      let next = yield* inbox.next();
      for (; !next.done; next = yield* inbox.next()) {
        heard++;
        const message = transport.byReference ? (next.value as AgentMessage) : parse(next.value);
        if (message) deliver(message);
      }
      pending.fail(connectionError(agentId, next.value ? "was lost" : "was closed by the agent", next.value));
    } catch (error) {
      pending.fail(connectionError(agentId, "was lost", error));
    }
  }

  function* write(): Operation<void> {
    for (let next = yield* outbox.next(); !next.done; next = yield* outbox.next()) {
      queued--;
      try {
        yield* transport.send(next.value);
      } catch (error) {
        if ("id" in next.value) pending.take(next.value.id)?.reject(sendError(agentId, error));
      }
    }
  }

  return resource(function* (provide) {
    const inbox = yield* transport.receive;
    yield* spawn(() => read(inbox));
    const writer = yield* spawn(write);
    try {
      yield* provide({ pending, heard: () => heard });
    } finally {
      pending.fail(connectionError(agentId, "has been shut down"));
      outbox.add(shutdownNotification());
      outbox.close();
      yield* race([writer, sleep(FLUSH_MS)]);
    }
  });
}
