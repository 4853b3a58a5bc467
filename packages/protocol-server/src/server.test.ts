import {
  agent,
  dispatch,
  Effects,
  implementAgent,
  installEnforcement,
  operation,
  reportProgress,
} from "@earthcloud/agent";
import { cancelNotification, executeRequest, initializeRequest, shutdownNotification } from "@earthcloud/protocol";
import { createQueue, ensure, run, sleep, spawn, suspend, withResolvers } from "effection";
import { expect, test } from "vitest";
import { z } from "zod";
import { createProtocolServer } from "./index.js";

const Lab = agent("lab", {
  double: operation({ input: z.object({ items: z.array(z.number()) }), output: z.array(z.number()) }),
  work: operation<unknown, unknown>(),
});

const hello = (params = {}) =>
  initializeRequest(1, { protocolVersion: "1.0", agentId: "lab", capabilities: { methods: [] }, ...params });
const execute = (id, params = {}) =>
  executeRequest(id, { executionId: "e", taskId: "root", operation: "work", args: [null], ...params });
const double = (id, items = [2]) => execute(id, { operation: "double", args: [{ items }] });
const doubled = (id) => ({ jsonrpc: "2.0", id, result: { ok: true, value: [4] } });

/** Plays the host, by way of JSON text. */
function* connect(work: any = suspend, { greet = true, concurrency = 100 } = {}) {
  const input = createQueue<unknown, void>();
  const output = createQueue<any, void>();
  const lab = implementAgent(Lab, {
    work,
    *double({ items }) {
      return items.map((item) => item * 2);
    },
  });
  const served = yield* spawn(() =>
    createProtocolServer(lab, { concurrency }).use({
      *receive() {
        return input;
      },
      *send(message) {
        output.add(JSON.parse(JSON.stringify(message)));
      },
    }),
  );
  function* ask(...messages: unknown[]) {
    for (const message of messages) input.add(JSON.parse(JSON.stringify(message)));
    return (yield* output.next()).value;
  }
  if (greet) yield* ask(hello());
  return { ask, tell: input.add, hangUp: input.close, served };
}

const scenario = (name, body) => test(name, () => run(body).then(() => {}));

scenario(
  "[WIRE-5] [WIRE-6] [WIRE-7] weakness 8: serves only a host that has initialized, once, with our id and version",
  function* () {
    const { ask } = yield* connect(suspend, { greet: false });
    expect((yield* ask(double("a"))).error.code).toBe(-32600);
    expect((yield* ask(hello({ protocolVersion: "2.0" }))).error.code).toBe(-32002);
    expect((yield* ask(hello({ agentId: "other" }))).error.code).toBe(-32002);
    expect((yield* ask(double("a"))).error.code).toBe(-32600);
    expect((yield* ask(hello({ protocolVersion: "1.4" }))).result.protocolVersion).toBe("1.0");
    expect((yield* ask(hello())).error.code).toBe(-32600);
    expect(yield* ask(double("a"))).toEqual(doubled("a"));
  },
);

scenario(
  "[WIRE-26] [WIRE-27] [WIRE-35] answers malformed messages that have an id, skips the rest, and carries on",
  function* () {
    const { ask } = yield* connect();
    expect(yield* ask("noise", null, [], { id: null }, { jsonrpc: "2.0", id: 7, method: "ping" })).toMatchObject({
      id: 7,
      error: { code: -32601 },
    });
    expect((yield* ask(execute("a", { args: 3 }))).error.message).toContain("'params.args'");
    expect((yield* ask(execute("a", { deadline: "soon" }))).error.message).toContain("'params.deadline'");
    expect((yield* ask(execute("a", { middleware: { tisyn: "fn" } }))).error.message).toContain("'params.middleware'");
    for (const operation of ["missing", "toString", "__proto__"]) {
      expect((yield* ask(execute("a", { operation }))).error.code).toBe(-32601);
    }
    expect(yield* ask(double("a"))).toEqual(doubled("a"));
  },
);

scenario("[WIRE-16] weakness 8: refuses bad input as an application error that names the field", function* () {
  const { ask } = yield* connect();
  const { error } = (yield* ask(double("a", [1, "2"] as any))).result;
  expect(error).toEqual({
    name: "InvalidInput",
    code: "invalid_request",
    message: expect.stringContaining("'items[1]'"),
  });
});

scenario("[WIRE-12] [WIRE-17] sends null for nothing, and progress only when given a token", function* () {
  const { ask } = yield* connect(() => reportProgress(0.5));
  expect((yield* ask(execute("a"))).result).toEqual({ ok: true, value: null });
  expect((yield* ask(execute("b", { progressToken: "t" }))).params).toEqual({ token: "t", value: 0.5 });
  expect((yield* ask()).id).toBe("b");
});

scenario("[WIRE-30] an answer that cannot be encoded fails only its call", function* () {
  const { ask } = yield* connect(function* () {
    yield* reportProgress(1n);
    return 1n;
  });
  expect(yield* ask(execute("a", { progressToken: "a" }))).toMatchObject({ id: "a", error: { code: -32603 } });
  expect(yield* ask(double("b"))).toEqual(doubled("b"));
});

scenario(
  "[WIRE-9] [WIRE-11] weaknesses 8 and 11: refuses a repeated id and calls over the limit, and leaves the running ones alone",
  function* () {
    const gate = withResolvers<string>();
    const { ask } = yield* connect(() => gate.operation, { concurrency: 2 });
    expect((yield* ask(execute("a"), execute("a"))).error.code).toBe(-32600);
    expect(yield* ask(execute("b"), execute("c"))).toMatchObject({ id: "c", error: { code: -32003 } });
    expect(yield* ask(cancelNotification("b"), double("d"))).toEqual(doubled("d"));
    gate.resolve("first");
    expect(yield* ask()).toMatchObject({ id: "a", result: { value: "first" } });
  },
);

scenario("[WIRE-21] weakness 8: a deadline halts the handler, and one already past never starts it", function* () {
  const log: string[] = [];
  const { ask } = yield* connect(function* () {
    try {
      log.push("start");
      yield* suspend();
    } finally {
      log.push("stop");
    }
  });
  const due = (ms) => ({ deadline: new Date(Date.now() + ms).toISOString() });
  expect((yield* ask(execute("a", due(-1)))).result.error.name).toBe("DeadlineExceeded");
  expect(log).toEqual([]);
  expect((yield* ask(execute("b", due(300)))).result.error.name).toBe("DeadlineExceeded");
  yield* sleep(0);
  expect(log).toEqual(["start", "stop"]);
  expect(yield* ask(execute("c", { deadline: "2999-01-01T00:00:00+02:00" }), double("d"))).toEqual(doubled("d"));
});

scenario(
  "[WIRE-20] weakness 6: a cancelled call is not answered, and its slow, failing clean-up holds up nothing",
  function* () {
    const [cleaning, gate] = [withResolvers<void>(), withResolvers<void>()];
    const { ask, tell } = yield* connect(function* () {
      yield* ensure(function* () {
        cleaning.resolve();
        yield* gate.operation;
        throw new Error("clean-up failed");
      });
      yield* suspend();
    });
    tell(execute("a"));
    yield* sleep(0);
    tell(cancelNotification("a"));
    yield* cleaning.operation;
    expect(yield* ask(cancelNotification("unknown"), double("b"))).toEqual(doubled("b"));
    gate.resolve();
    yield* sleep(0);
    expect(yield* ask(double("c"))).toEqual(doubled("c"));
  },
);

scenario("[WIRE-14] a child that fails while its sibling is being halted fails only that call", function* () {
  const { ask } = yield* connect(function* () {
    const gate = withResolvers<void>();
    yield* spawn(function* () {
      yield* gate.operation;
      throw new Error("late");
    });
    yield* ensure(function* () {
      gate.resolve();
      yield* sleep(1);
    });
    yield* sleep(0);
  });
  expect((yield* ask(execute("a"))).result.error.message).toBe("late");
  expect(yield* ask(double("b"))).toEqual(doubled("b"));
});

scenario("handlers see the serving scope's middleware, and leave none of their own behind", function* () {
  yield* Effects.around({
    *dispatch() {
      return "outer";
    },
  });
  const { ask } = yield* connect(function* () {
    const seen = yield* dispatch("any.thing");
    yield* installEnforcement(function* () {
      return "left behind";
    });
    return seen;
  });
  for (const id of ["a", "b"]) expect((yield* ask(execute(id))).result.value).toBe("outer");
});

for (const ending of ["shutdown", "end of input", "halt"]) {
  scenario(`[WIRE-23] ${ending} waits for the clean-up of unfinished calls`, function* () {
    let cleaned = 0;
    const { tell, hangUp, served } = yield* connect(function* () {
      try {
        yield* suspend();
      } finally {
        yield* sleep(1);
        cleaned++;
      }
    });
    for (const id of ["a", "b"]) tell(execute(id));
    yield* sleep(0);
    if (ending === "shutdown") tell(shutdownNotification());
    if (ending === "end of input") hangUp();
    yield* ending === "halt" ? served.halt() : served;
    expect(cleaned).toBe(2);
  });
}
