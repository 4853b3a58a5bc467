import type { DescribedOperations } from "@earthcloud/protocol";
import { action, type Operation, race, resource, scoped, sleep, spawn, withResolvers } from "effection";
import { connectionError } from "../session/errors.js";
import { checkTimeout, createSession, type ProtocolSession, type SessionOptions } from "../session/session.js";
import type { AgentTransportFactory } from "../transport.js";

const FIRST_DELAY_MS = 50;
const LONGEST_DELAY_MS = 30_000;
/** A waiting call cuts a longer delay down to this. */
const WANTED_DELAY_MS = 1000;

export interface LinkOptions extends Pick<SessionOptions, "handshakeTimeoutMs" | "heartbeatMs"> {
  /** Whether a lost connection is reopened; true by default. If not, every later call fails at once. */
  reconnect?: boolean;
  /** How long a call may wait for the next attempt to reconnect; 5,000 by default. */
  reconnectWaitMs?: number;
  /** Hears of each connection, the first included, once the agent has shaken hands. */
  onConnect?(): void;
  /** Hears of each lost connection and each failed attempt to reopen it. What it throws is ignored. */
  onDisconnect?(reason: Error): void;
  /** Asks the agent to describe its operations, and hears its answer on each connection. */
  onDescription?(operations: DescribedOperations): void;
}

interface Open {
  session: ProtocolSession;
  byReference?: boolean;
}

/** One connection after another to the same agent. */
export interface Link {
  current(): Open | undefined;
  /** Waits for the next attempt to reconnect, and throws if that fails or takes too long. */
  next(timeoutMs?: number): Operation<Open>;
  /** The agent works, so the backoff starts afresh. */
  answered(): void;
}

/** Only whoever installs an agent sees this error, so its message may tell the cause. */
function explained(error: Error): Error {
  if (error.cause instanceof Error && !error.message.includes(error.cause.message)) {
    error.message += ` ${error.cause.message}`;
  }
  return error;
}

/** Throws if the first connection cannot be opened. Later ones are tried, with backoff, while the scope lasts. */
export function useLink(
  factory: AgentTransportFactory,
  identity: Pick<SessionOptions, "agentId" | "capabilities">,
  { reconnect = true, reconnectWaitMs = 5000, onConnect, onDisconnect, onDescription, ...timeouts }: LinkOptions,
): Operation<Link> {
  checkTimeout("reconnectWaitMs", reconnectWaitMs);
  const first = withResolvers<void>();
  const waiters = new Set<(outcome: Open | Error) => void>();
  let wanted = withResolvers<void>();
  let open: Open | undefined;
  let reason: Error | undefined;
  let ended: Error | undefined;
  let failures = 0;

  const down = (): Error => connectionError(identity.agentId, "is down", reason?.cause ?? reason);

  function tell(outcome: Open | Error): void {
    const told = [...waiters];
    waiters.clear();
    wanted = withResolvers();
    for (const waiter of told) waiter(outcome);
  }

  function end(error: Error): void {
    ended ??= error;
    tell(ended);
  }

  function lose(error: Error): void {
    open = undefined;
    reason = error;
    if (!reconnect) end(error);
    try {
      onDisconnect?.(error);
    } catch {
      // A faulty listener must not stop the agent from coming back.
    }
  }

  function* connect(): Operation<void> {
    const transport = yield* factory();
    const session = yield* createSession({ transport, ...identity, ...timeouts });
    onDescription?.(session.operations);
    onConnect?.();
    const since = Date.now();
    open = { session, byReference: transport.byReference };
    first.resolve();
    tell(open);
    lose(yield* session.lost);
    if (Date.now() - since > LONGEST_DELAY_MS) failures = 0;
  }

  /** Lasts until its transport has closed, so that two never overlap. */
  function* attempt(): Operation<void> {
    try {
      yield* scoped(connect);
    } catch (error) {
      if (open) lose(connectionError(identity.agentId, "was lost", error));
      else if (reason) {
        lose(error as Error);
        tell(down());
      } else {
        end(explained(error as Error));
        first.reject(error as Error);
      }
    }
  }

  function* supervise(): Operation<void> {
    while (!ended) {
      // In a task of its own, because a clean-up that waits could otherwise absorb this loop's halt.
      yield* yield* spawn(attempt);
      if (ended) return;
      const delay = Math.min(FIRST_DELAY_MS * 2 ** failures++, LONGEST_DELAY_MS) * (1 - Math.random() / 4);
      yield* sleep(Math.min(delay, WANTED_DELAY_MS));
      if (delay > WANTED_DELAY_MS) yield* race([sleep(delay - WANTED_DELAY_MS), wanted.operation]);
    }
  }

  function next(timeoutMs = reconnectWaitMs): Operation<Open> {
    return action((resolve, reject) => {
      if (ended) throw ended;
      const waiter = (outcome: Open | Error): void => (outcome instanceof Error ? reject(outcome) : resolve(outcome));
      const timer = setTimeout(() => reject(down()), Math.min(timeoutMs, reconnectWaitMs));
      waiters.add(waiter);
      wanted.resolve();
      return () => {
        clearTimeout(timer);
        waiters.delete(waiter);
      };
    });
  }

  function answered(): void {
    failures = 0;
  }

  return resource(function* (provide) {
    yield* spawn(supervise);
    try {
      yield* first.operation;
      // A failed call may try again before `connect` has heard of the loss.
      yield* provide({ current: () => (open?.session.isLost() ? undefined : open), next, answered });
    } finally {
      open = undefined;
      end(connectionError(identity.agentId, "has been shut down"));
    }
  });
}
