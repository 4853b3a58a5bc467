import { executeRequest } from "@earthcloud/protocol";
import { ensure, type Operation } from "effection";
import { startHeartbeat } from "../network/heartbeat.js";
import type { Connection } from "./connection.js";
import { connectionError } from "./errors.js";

/** An unknown method would end a Tisyn agent, but any agent answers an unknown operation, and a refusal will do. */
const PING = { executionId: "heartbeat", taskId: "root", operation: "$ping", args: [null] };

/** Asks a silent agent for a sign of life, and fails the connection if none comes. */
export function* usePings({ pending, heard }: Connection, agentId: string, intervalMs: number): Operation<void> {
  let seen = heard();
  let pings = 0;
  function beat(): void {
    const silent = heard() === seen;
    seen = heard();
    try {
      if (silent) pending.open(executeRequest(`$ping:${pings++}`, PING), { resolve() {}, reject() {} });
    } catch {
      // The connection is lost or full. Its callers are told so themselves.
    }
  }
  const dead = (why: string): void => pending.fail(connectionError(agentId, "was lost", new Error(why)));
  yield* ensure(startHeartbeat({ intervalMs, signs: heard, beat, dead }));
}
