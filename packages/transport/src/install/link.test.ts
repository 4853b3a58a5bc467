import { executeRequest } from "@earthcloud/protocol";
import { ensure, run, scoped, sleep, spawn, suspend, until, withResolvers } from "effection";
import { afterEach, expect, test, vi } from "vitest";
import { echo, hold, outcome } from "../compliance/harness.js";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { createSession, inprocessTransport, installRemoteAgent } from "../index.js";

const UNAVAILABLE = { name: "ConnectionError", code: "unavailable" };
const inprocess = inprocessTransport(Compliance, complianceAgent.handlers);
const advance = (ms) => until(vi.advanceTimersByTimeAsync(ms));
afterEach(() => void vi.useRealTimers());

/** A transport that `cut` crashes, and that then opens only if `opening` returns. */
function flaky() {
  const state = { attempts: [] as number[], live: 0, cut() {}, opening: function* (): any {}, factory };
  function* factory() {
    state.attempts.push(Date.now());
    yield* state.opening();
    state.live++;
    yield* ensure(function* () {
      yield* until(Promise.resolve());
      state.live--;
    });
    const crash = withResolvers<void>();
    state.cut = () => crash.reject(new Error("cut"));
    yield* spawn(() => crash.operation);
    return yield* inprocess();
  }
  return state;
}

function* refuse() {
  throw new Error("refused");
}

test("weakness 12: a call in flight fails, and the next waits for the new connection", () =>
  run(function* () {
    const [line, reasons] = [flaky(), [] as Error[]];
    yield* installRemoteAgent(Compliance, line.factory, { onDisconnect: (reason) => reasons.push(reason) });
    const { call } = yield* hold();
    line.cut();
    expect(yield* call).toMatchObject(UNAVAILABLE);
    expect(yield* echo(1)).toBe(1);
    expect([line.attempts.length, line.live, reasons.length]).toEqual([2, 1, 1]);
  }));

test("attempts back off to 30 s, a waiting call hurries one, and none follows the scope's end", () =>
  run(function* () {
    vi.useFakeTimers();
    const line = flaky();
    yield* scoped(function* () {
      yield* installRemoteAgent(Compliance, line.factory);
      line.opening = refuse;
      line.cut();
      yield* advance(120_000);
      const gaps = line.attempts.slice(1).map((time, index) => time - line.attempts[index]!);
      expect(gaps[0]).toBeLessThanOrEqual(50);
      expect(gaps.at(-1)).toSatisfy((gap) => gap > 22_000 && gap <= 30_000);
      const refused = yield* spawn(() => outcome(echo(1)));
      yield* advance(1000);
      expect(yield* refused).toMatchObject({ ...UNAVAILABLE, cause: { message: "refused" } });
      line.opening = function* () {};
      const served = yield* spawn(() => echo(2));
      yield* advance(1000);
      expect(yield* served).toBe(2);
    });
    const attempts = line.attempts.length;
    yield* advance(120_000);
    expect([line.attempts.length, line.live, vi.getTimerCount()]).toEqual([attempts, 0, 0]);
  }));

test.each([{ reconnectWaitMs: 5 }, { reconnectWaitMs: 1e9, timeoutMs: 5 }, { reconnect: false }])(
  "weakness 2: a call never hangs on a dead connection, with %j",
  (options) =>
    run(function* () {
      const line = flaky();
      yield* installRemoteAgent(Compliance, line.factory, options);
      line.opening = suspend;
      line.cut();
      yield* sleep(1);
      expect(yield* outcome(echo(1))).toMatchObject(UNAVAILABLE);
    }),
);

test("weakness 11: calls are refused once 10,000 messages wait for a transport that has no room", () =>
  run(function* () {
    const transport = { ...(yield* inprocess()), byReference: false };
    const session = yield* createSession({ transport, agentId: "compliance", capabilities: { methods: [] } });
    const [room, { send }] = [withResolvers<void>(), transport];
    transport.send = () => room.operation;
    const request = executeRequest("a", { executionId: "e", taskId: "root", operation: "echo", args: [1] });
    // Each leaves an execute and its cancel behind.
    const abandon = () => outcome(scoped(() => session.execute(request)));
    for (let calls = 0; calls < 5001; calls++) yield* abandon();
    expect(yield* abandon()).toMatchObject({ ...UNAVAILABLE, message: expect.stringContaining("10000 messages") });
    transport.send = send;
    room.resolve();
    yield* sleep(0);
    expect(yield* session.call(request)).toEqual({ ok: true, value: 1 });
  }));
