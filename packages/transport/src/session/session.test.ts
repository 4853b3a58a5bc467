import { agent, invoke, operation } from "@earthcloud/agent";
import { executeRequest, executeSuccess, initializeResponse, progressNotification } from "@earthcloud/protocol";
import { createQueue, ensure, run, scoped, sleep, spawn, suspend } from "effection";
import { expect, test } from "vitest";
import { z } from "zod";
import { createSession, installRemoteAgent, ProgressContext } from "../index.js";

const Tides = agent("tides", {
  height: operation({ input: z.any(), output: z.object({ metres: z.number() }) }),
  reset: operation({ input: z.void(), output: z.void() }),
});
const height = (input: unknown = {}) => invoke(Tides.height(input));
const request = (id, params = {}) =>
  executeRequest(id, { executionId: "e", taskId: "root", operation: "height", args: [], ...params });

/** An agent that answers each execute with the messages that `script` gives; an Error among them breaks the stream. */
function peer(script: (id: string) => unknown[] = () => [], version: string | null = "1.0") {
  const inbox = createQueue<unknown, void>();
  const sent: any[] = [];
  function* next() {
    const item = yield* inbox.next();
    if (item.value instanceof Error) throw item.value;
    return item;
  }
  const transport = {
    receive: {
      *[Symbol.iterator]() {
        return { next };
      },
    },
    *send(message) {
      sent.push(JSON.parse(JSON.stringify(message)));
      if (message.method === "execute") for (const reply of script(message.id)) inbox.add(reply);
      if (message.method === "initialize" && version) {
        inbox.add(initializeResponse(message.id, { protocolVersion: version, sessionId: "s" }));
      }
    },
  };
  function* factory() {
    yield* ensure(() => void sent.push({ method: "closed" }));
    return transport;
  }
  const methods = () => sent.map(({ method }) => method);
  const session = () => createSession({ transport, agentId: "tides", capabilities: { methods: [] } });
  return {
    inbox,
    sent,
    methods,
    transport,
    session,
    install: (options?) => installRemoteAgent(Tides, factory, options),
  };
}

function* failure(operation) {
  try {
    yield* operation;
  } catch (error) {
    return error as any;
  }
  throw new Error("It did not fail.");
}

test("[WIRE-4] [WIRE-18] [WIRE-19] initializes once, executes, cancels what is left, shuts down and closes, in that order", async () => {
  const { install, sent, methods } = peer();
  await run(function* () {
    yield* install();
    yield* spawn(() => height({ port: "Brest" }));
    yield* sleep(0);
  });
  expect(methods()).toEqual(["initialize", "execute", "cancel", "shutdown", "closed"]);
  expect(sent[0].params).toMatchObject({ protocolVersion: "1.0", capabilities: { methods: ["height", "reset"] } });
  expect(sent[1]).toMatchObject({ id: "tides:0", params: { args: [{ port: "Brest" }], progressToken: "tides:0" } });
  expect(sent[2].params).toEqual({ id: "tides:0" });
});

test.each([
  ["2.0", "speaks protocol '2.0'"],
  [null, "no answer to initialize"],
])("[WIRE-8] a handshake answered with %s fails and closes the transport", (version, text) =>
  run(function* () {
    const { install, methods } = peer(undefined, version);
    expect((yield* failure(install({ handshakeTimeoutMs: 5 }))).message).toContain(text);
    expect(methods()).toContain("closed");
  }),
);

test.each(["closes", "breaks"])(
  "[WIRE-24] when the connection %s, calls in flight and later ones fail at once",
  (how) =>
    run(function* () {
      const { install, inbox } = peer();
      yield* install({ reconnect: false });
      const inFlight = yield* spawn(() => failure(height()));
      yield* sleep(0);
      if (how === "closes") inbox.close();
      else inbox.add(new Error("reset"));
      for (const error of [yield* inFlight, yield* failure(height())]) {
        expect(error).toMatchObject({ name: "ConnectionError", code: "unavailable" });
      }
    }),
);

test("[WIRE-28] noise is skipped, and a missing value is nothing", () =>
  run(function* () {
    const noise = (id) => [
      "log",
      null,
      { id, method: "ping" },
      executeSuccess("other", 1),
      progressNotification("x", 1),
    ];
    yield* peer((id) => [...noise(id), { jsonrpc: "2.0", id, result: { ok: true } }]).install();
    expect(yield* invoke(Tides.reset())).toBeUndefined();
  }));

test.each([
  [
    { result: { ok: true, value: { metres: "6" } } },
    { name: "InvalidOutput", message: expect.stringMatching(/'metres'/) },
  ],
  [
    { result: { ok: false, error: { message: "m", name: "N", code: "gone" } } },
    { message: "m", name: "N", code: "gone" },
  ],
  [{ result: { ok: false } }, { message: expect.stringMatching(/^Protocol error: .*'result.error'/) }],
  [{ result: { protocolVersion: "1.0", sessionId: "s" } }, { message: expect.stringMatching(/'result.ok'/) }],
  [
    { error: { code: -32003, message: "Busy" } },
    { message: "Protocol error: Busy (code -32003)", code: "unavailable" },
  ],
])("[WIRE-29] the answer %j fails that call alone", (answer, error) =>
  run(function* () {
    const script = (id) => [id === "tides:0" ? { jsonrpc: "2.0", id, ...answer } : executeSuccess(id, { metres: 6 })];
    yield* peer(script).install();
    expect(yield* failure(height())).toMatchObject(error);
    expect(yield* height()).toEqual({ metres: 6 });
  }),
);

test("an unsendable payload and a throwing listener fail their own calls alone", () =>
  run(function* () {
    yield* peer((id) => [progressNotification(id, 1), executeSuccess(id, { metres: 6 })]).install();
    expect((yield* failure(height(1n))).message).toContain("BigInt");
    const listener = () => {
      throw new Error("listener");
    };
    expect((yield* failure(ProgressContext.with(listener, () => height()))).message).toBe("listener");
    expect(yield* height()).toEqual({ metres: 6 });
  }));

test("[WIRE-22] the host keeps the deadline itself when the agent ignores it", () =>
  run(function* () {
    const { install, methods } = peer();
    yield* install({ timeoutMs: 5 });
    expect((yield* failure(height())).name).toBe("DeadlineExceeded");
    yield* sleep(0);
    expect(methods()).toContain("cancel");
  }));

test("execute streams progress and closes with the result", () =>
  run(function* () {
    const session = yield* peer((id) => [progressNotification(id, 0.5), executeSuccess(id, 6)]).session();
    const call = yield* session.execute(request("a"));
    expect(yield* call.next()).toEqual({ done: false, value: 0.5 });
    expect(yield* call.next()).toEqual({ done: true, value: { ok: true, value: 6 } });
  }));

test("[WIRE-10] a repeated id is refused before it is sent, and leaving a stream cancels it", () =>
  run(function* () {
    const { session: open, methods } = peer();
    const session = yield* open();
    yield* scoped(function* () {
      yield* session.execute(request("a"));
      expect((yield* failure(session.call(request("a")))).message).toContain("already in flight");
    });
    yield* sleep(0);
    expect(methods()).toEqual(["initialize", "execute", "cancel"]);
  }));

test("a transport that has stopped taking messages cannot hold its scope open", async () => {
  const { install, transport, methods } = peer();
  await run(function* () {
    yield* install();
    transport.send = suspend as any;
  });
  expect(methods()).toEqual(["initialize", "closed"]);
});
