import { invoke } from "@earthcloud/agent";
import { executeRequest, type HostMessage } from "@earthcloud/protocol";
import { all, type Operation } from "effection";
import { expect } from "vitest";
import { Compliance } from "../compliance-agent/index.js";
import { ProgressContext } from "../install/progress.js";
import { createSession } from "../session/session.js";
import { type Cases, echo, hold, outcome, type Subject } from "./harness.js";

const capabilities = { methods: [] };
const params = { executionId: "e", taskId: "root", operation: "echo" };

/** What a call may rely on, beyond getting an answer. */
export const calls: Cases = {
  *"progress arrives in order, before the result"({ install }) {
    yield* install();
    const heard: unknown[] = [];
    yield* ProgressContext.set(({ value }) => heard.push(value));
    yield* invoke(Compliance.count(100));
    expect(heard).toEqual([...Array(100).keys()]);
  },
  *"cancellation stops the handler"({ install }) {
    yield* install();
    const { key, call } = yield* hold();
    yield* call.halt();
    expect(yield* invoke(Compliance.stopped(key))).toBe(true);
  },
  *"a deadline fails its call and leaves the connection open"({ factory }) {
    const session = yield* createSession({ transport: yield* factory(), agentId: Compliance.id, capabilities });
    const deadline = new Date(Date.now() + 50).toISOString();
    const late = executeRequest("a", { ...params, operation: "hold", args: [crypto.randomUUID()], deadline });
    expect(yield* session.call(late)).toMatchObject({ ok: false, error: { name: "DeadlineExceeded" } });
    expect(yield* session.call(executeRequest("b", { ...params, args: [1] }))).toEqual({ ok: true, value: 1 });
  },
  *"calls run concurrently and finish in any order"({ install }) {
    yield* install();
    const { key, call } = yield* hold();
    const values = [...Array(100).keys()];
    expect(yield* all(values.map(echo))).toEqual(values);
    yield* invoke(Compliance.release(key));
    expect(yield* call).toBe(key);
  },
  *"a void result is null"({ install }) {
    yield* install();
    expect(yield* invoke(Compliance.nothing(null))).toBeNull();
  },
  *"a large message keeps every character"({ install }) {
    yield* install();
    const text = "é潮🌊".repeat(200_000);
    expect((yield* echo(text)) === text).toBe(true);
  },
  *"a malformed message costs no other call"({ factory }) {
    const transport = yield* factory();
    const session = yield* createSession({ transport, agentId: Compliance.id, capabilities });
    for (const noise of [{}, { jsonrpc: "2.0", id: "x", method: "bogus" }]) {
      yield* outcome(transport.send(noise as HostMessage));
    }
    expect(yield* session.call(executeRequest("a", { ...params, args: [1] }))).toEqual({ ok: true, value: 1 });
  },
  *"a payload that is too deep or is not JSON costs no other call"({ install }) {
    yield* install({ reconnect: false });
    let deep: unknown = null;
    for (let depth = 0; depth < 1000; depth++) deep = [deep];
    for (const payload of [deep, 1n]) {
      const result = yield* outcome(echo(payload));
      // Only a transport that passes values by reference can carry these.
      expect(result instanceof Error || result === payload).toBe(true);
    }
    expect(yield* echo(1)).toBe(1);
  },
};

export function* peerDeath({ install }: Subject, kill: () => Operation<unknown>): Operation<void> {
  yield* install({ reconnect: false });
  const { call } = yield* hold();
  yield* outcome(kill());
  for (const error of [yield* call, yield* outcome(echo(1))]) {
    expect(error).toMatchObject({ name: "ConnectionError", code: "unavailable" });
  }
}
