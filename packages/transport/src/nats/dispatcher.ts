import { randomUUID } from "node:crypto";
import type { RequestId } from "@earthcloud/protocol";
import { decode } from "../network/codec.js";
import type { Bus, Received } from "./bus.js";
import { createJoiner, Frame, type Joiner } from "./frames.js";

/** Time is counted in ticks, so that a pause of this process is not blamed on a worker. */
export const TICK_MS = 100;
const PROBE_TICKS = 5;
const EAGER_TICKS = 10;
const OUTAGE_MS = 10_000;

export interface Call {
  id: RequestId;
  message: Buffer;
  /** How many workers may begin it. */
  attempts: number;
  /** Gets each message of the worker's, whole. */
  deliver(message: unknown): void;
  fail(why: string): void;
}

interface Attempt {
  call: Call;
  key: string;
  /** How many workers have been lost with the call. */
  lost: number;
  age: number;
  silent: number;
  /** The age at which the server first knew of no worker. */
  absentAt?: number;
  worker?: string;
  join: Joiner;
}

export interface Policy {
  agentId: string;
  subject: string;
  graceMs: number;
  silenceMs: number;
  maxMessageBytes: number;
}

export interface Dispatcher {
  start(call: Call): void;
  cancel(id: RequestId): void;
  tick(): void;
}

/** Finds a worker for each call, watches that worker, and finds another if it is lost. */
export function createDispatcher(bus: Bus, policy: Policy): Dispatcher {
  const { agentId, subject, graceMs, silenceMs } = policy;
  const inbox = `${subject}.host.${randomUUID()}`;
  const byKey = new Map<string, Attempt>();
  const byId = new Map<RequestId, Attempt>();
  let keys = 0;
  let down = 0;

  /** The last word tells which frame found nobody. */
  const address = ({ key }: Attempt, about: "offer" | "piece" | "probe"): string => `${inbox}.${key}.${about}`;
  const offer = (attempt: Attempt): void => bus.signal(`${subject}.offer`, Frame.offer, address(attempt, "offer"));

  function begin(call: Call, lost: number, age = 0): Attempt {
    const attempt = { call, lost, age, silent: 0, key: String(keys++), join: createJoiner(policy.maxMessageBytes) };
    byKey.set(attempt.key, attempt);
    byId.set(call.id, attempt);
    return attempt;
  }

  function forget({ key, call }: Attempt): void {
    byKey.delete(key);
    byId.delete(call.id);
  }

  function abandon(attempt: Attempt): void {
    forget(attempt);
    if (attempt.worker) bus.signal(attempt.worker, Frame.cancel);
  }

  function fail(attempt: Attempt, why: string): void {
    abandon(attempt);
    attempt.call.fail(why);
  }

  function lose(attempt: Attempt): void {
    const { call, lost } = attempt;
    if (lost + 1 < call.attempts) {
      abandon(attempt);
      offer(begin(call, lost + 1));
    } else {
      const who = lost === 0 ? `A worker of agent '${agentId}' was` : `${lost + 1} workers of agent '${agentId}' were`;
      fail(attempt, `${who} lost during the call, which may have run and is not sent again.`);
    }
  }

  /** The call was never begun, so this costs no attempt. The next tick offers it. */
  function takeBack(attempt: Attempt): void {
    forget(attempt);
    begin(attempt.call, attempt.lost, attempt.age).silent = attempt.age;
  }

  function findNobody(attempt: Attempt, about?: string): void {
    if (about === "piece") takeBack(attempt);
    else if (!bus.isSettled()) return;
    else if (about === "probe") lose(attempt);
    else if (!attempt.worker) {
      attempt.absentAt ??= attempt.age;
      if ((attempt.age - attempt.absentAt) * TICK_MS < graceMs) return;
      fail(attempt, `No worker serves agent '${agentId}' over NATS: none came in ${graceMs} ms.`);
    }
  }

  function takePiece(attempt: Attempt, piece: Buffer): void {
    try {
      const text = attempt.join(piece);
      const message = text === undefined ? undefined : decode(text);
      if (typeof message !== "object" || message === null) return;
      if ("id" in message) forget(attempt);
      attempt.call.deliver(message);
    } catch (error) {
      fail(attempt, `The answer of agent '${agentId}' was refused. ${(error as Error).message}`);
    }
  }

  function hear({ kind, subject: to, reply, data }: Received): void {
    const [key = "", about] = to.slice(inbox.length + 1).split(".");
    const attempt = byKey.get(key);
    if (!attempt) {
      if (kind === Frame.alive) bus.signal(reply, Frame.cancel);
    } else if (kind === Frame.nobody) findNobody(attempt, about);
    else if (kind === Frame.claim) {
      if (attempt.worker || !reply) return;
      attempt.worker = reply;
      attempt.silent = 0;
      bus.send(reply, attempt.call.message, address(attempt, "piece"));
    } else {
      attempt.silent = 0;
      if (kind === Frame.piece) takePiece(attempt, data);
      else if (kind === Frame.declined) takeBack(attempt);
      else if (kind === Frame.gone) lose(attempt);
    }
  }

  function watch(attempt: Attempt): void {
    const isDue = ++attempt.age % PROBE_TICKS === 0;
    if (++attempt.silent * TICK_MS > silenceMs) {
      if (attempt.worker) lose(attempt);
      else fail(attempt, `No worker of agent '${agentId}' took the call in ${silenceMs} ms.`);
    } else if (attempt.worker) {
      if (isDue) bus.signal(attempt.worker, Frame.probe, address(attempt, "probe"));
    } else if (isDue || attempt.age < EAGER_TICKS) offer(attempt);
  }

  bus.listen(`${inbox}.*.*`, hear);
  return {
    start: (call) => offer(begin(call, 0)),
    cancel(id: RequestId): void {
      const attempt = byId.get(id);
      if (attempt) abandon(attempt);
    },
    tick(): void {
      down = bus.isUp() ? 0 : down + TICK_MS;
      for (const attempt of [...byKey.values()]) {
        if (down === 0) watch(attempt);
        else if (down > OUTAGE_MS) fail(attempt, `The NATS server of agent '${agentId}' cannot be reached.`);
      }
    },
  };
}
