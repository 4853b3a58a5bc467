import { implementAgent, invoke } from "@earthcloud/agent";
import { executeRequest } from "@earthcloud/protocol";
import { all, type Operation, scoped, sleep, spawn, suspend, withResolvers } from "effection";
import { describe, expect } from "vitest";
import { echo, hold, outcome } from "../compliance/harness.js";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { installRemoteAgent } from "../index.js";
import { eventually, hello, scenario, TOKEN, useRelay } from "./fixtures/peers.js";
import { wires } from "./fixtures/wires.js";

const execute = (id: string, value: unknown) =>
  executeRequest(id, { executionId: "e", taskId: "root", operation: "echo", args: [value] });
const echoing = (echo: (value: any) => Operation<unknown>) =>
  implementAgent(Compliance, { ...complianceAgent.handlers, echo });

describe.each(wires)("$name", ({ listen, dial }) => {
  const serve = (options = {}, agent = complianceAgent) => listen(agent, { port: 0, token: TOKEN, ...options });
  const install = (url: string, options = {}) =>
    installRemoteAgent(Compliance, dial({ url, token: TOKEN, ...options }), { reconnect: false });

  function* stoppable(options = {}, agent = complianceAgent) {
    const ready = withResolvers<string>();
    const task = yield* spawn(function* () {
      ready.resolve((yield* serve(options, agent)).url);
      yield* suspend();
    });
    return { url: yield* ready.operation, stop: () => task.halt() };
  }

  function* open(url: string, options = {}) {
    const transport = yield* dial({ url, token: TOKEN, ...options })();
    const inbox = yield* transport.receive;
    yield* transport.send(hello);
    yield* inbox.next();
    return { send: transport.send, next: inbox.next };
  }

  scenario("[WIRE-49] weakness 9, one client only: each gets its own answers, and outlives the others", function* () {
    const { url } = yield* serve();
    yield* install(url);
    const client = (name: string) =>
      scoped(function* () {
        yield* install(url);
        return yield* all([0, 1, 2].map((n) => echo(name + n)));
      });
    const names = [..."abcdefgh"];
    expect(yield* all(names.map(client))).toEqual(names.map((name) => [0, 1, 2].map((n) => name + n)));
    expect(yield* echo("still here")).toBe("still here");
  });

  scenario("[WIRE-3] weakness 9, overtaking: a short message stays behind a long one", function* () {
    const lengths: number[] = [];
    const agent = echoing(function* (text) {
      lengths.push(text.length);
    });
    yield* install((yield* serve({}, agent)).url);
    const sent = [2_000_000, 1, 500_000, 2, 3];
    yield* all(sent.map((length) => echo("x".repeat(length))));
    expect(lengths).toEqual(sent);
  });

  scenario("weakness 6, calls are not isolated: a handler's failing task costs one call", function* () {
    const agent = echoing(function* () {
      yield* spawn(function* () {
        throw new Error("aground");
      });
      yield* suspend();
    });
    yield* install((yield* serve({}, agent)).url);
    expect(yield* outcome(echo(1))).toMatchObject({ message: "aground" });
    expect(yield* invoke(Compliance.count(0))).toBe(0);
  });

  scenario("weakness 2, a dead connection hangs: it says why, and the agent halts its handlers", function* () {
    const { url } = yield* serve();
    const relay = yield* useRelay(url);
    const raw = yield* open(relay.url);
    yield* install(relay.url);
    const { key, call } = yield* hold();
    relay.cut();
    expect(yield* call).toMatchObject({ name: "ConnectionError", code: "unavailable" });
    expect(String((yield* raw.next()).value)).toContain("cut without a goodbye");
    expect(yield* complianceAgent.call("stopped", key)).toBe(true);
  });

  scenario("weakness 12, no heartbeat: the host notices a silent agent", function* () {
    const relay = yield* useRelay((yield* serve()).url);
    const { next } = yield* open(relay.url, { heartbeatMs: 50 });
    relay.stall();
    expect(String((yield* next()).value)).toContain("no heartbeat for 100 ms");
  });

  scenario("weakness 12, no heartbeat: the agent keeps an idle host, and drops a silent one", function* () {
    const relay = yield* useRelay((yield* serve({ heartbeatMs: 100 })).url);
    yield* install(relay.url);
    const { key } = yield* hold();
    yield* sleep(500);
    expect(yield* echo("awake")).toBe("awake");
    relay.stall();
    expect(yield* complianceAgent.call("stopped", key)).toBe(true);
  });

  scenario("weakness 12, no reconnect: calls work again after the agent restarts", function* () {
    const first = yield* stoppable({ drainMs: 0 });
    yield* installRemoteAgent(Compliance, dial({ url: first.url, token: TOKEN }));
    const { call } = yield* hold();
    yield* first.stop();
    expect(yield* call).toMatchObject({ name: "ConnectionError" });
    const second = echoing(function* () {
      return "second";
    });
    yield* serve({ port: Number(new URL(first.url).port) }, second);
    let answer = yield* outcome(echo(1));
    for (let tries = 0; answer instanceof Error && tries < 500; tries++) {
      yield* sleep(20);
      answer = yield* outcome(echo(1));
    }
    expect(answer).toBe("second");
  });

  scenario("weakness 12, no drain: a stopping agent turns new clients away and finishes its calls", function* () {
    const { url, stop } = yield* stoppable({ drainMs: 60_000 });
    yield* install(url);
    const { key, call } = yield* hold();
    const stopping = yield* spawn(stop);
    yield* sleep(0);
    expect(String(yield* outcome(dial({ url, token: TOKEN })()))).toContain("HTTP 503");
    yield* complianceAgent.call("release", key);
    expect(yield* call).toBe(key);
    yield* stopping;
  });

  scenario("[WIRE-31] weakness 11, no size limits: a sender's limit costs one call", function* () {
    const agent = echoing(function* (length) {
      return "潮".repeat(length);
    });
    yield* install((yield* serve({ maxMessageBytes: 2000 }, agent)).url, { maxMessageBytes: 3000 });
    expect(String(yield* outcome(echo("x".repeat(3000))))).toContain("over the limit of 3000");
    expect(String(yield* outcome(echo(700)))).toContain("over the limit of 2000");
    expect(yield* echo(1)).toBe("潮");
  });

  scenario("weakness 11, no size limits: a receiver keeps to its own", function* () {
    for (const length of [3000, 300_000]) {
      const loud = echoing(function* () {
        return "x".repeat(length);
      });
      const host = yield* open((yield* serve({}, loud)).url, { maxMessageBytes: 2000 });
      yield* host.send(execute("a", 1));
      expect(String((yield* host.next()).value)).toContain("over the limit of 2000 bytes");
    }
    const host = yield* open((yield* serve({ maxMessageBytes: 2000 })).url);
    const error = (yield* outcome(host.send(execute("a", "x".repeat(3000))))) ?? (yield* host.next()).value;
    expect(String(error)).toContain("size limit");
  });

  scenario("weakness 11, unbounded calls: those beyond the limit get -32003", function* () {
    yield* install((yield* serve({ concurrency: 1, drainMs: 0 })).url);
    yield* hold();
    expect(yield* outcome(echo(1))).toMatchObject({ protocolCode: -32003 });
  });

  scenario("weakness 11, no backpressure: a host that reads nothing is held back, and loses nothing", function* () {
    const [total, text] = [100, "x".repeat(500_000)];
    let [sent, handled] = [0, 0];
    const agent = echoing(function* (value) {
      handled++;
      return value;
    });
    const relay = yield* useRelay((yield* serve({}, agent)).url);
    const { send, next } = yield* open(relay.url);
    relay.stallAnswers();
    yield* spawn(function* () {
      for (; sent < total; sent++) yield* send(execute(`${sent}`, text));
    });
    yield* eventually(() => handled > 0);
    for (let before = -1; before !== sent + handled; yield* sleep(150)) before = sent + handled;
    expect(handled).toBeLessThan(total / 2);
    expect(sent).toBeLessThan(total);
    relay.flow();
    for (let id = 0; id < total; id++) expect(((yield* next()).value as any).id).toBe(`${id}`);
  });
});
