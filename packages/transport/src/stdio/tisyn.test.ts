// Tisyn's side of the wire is scripted here, from its documented behaviour.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { dispatch } from "@earthcloud/agent";
import { run, sleep } from "effection";
import { expect, onTestFinished, test } from "vitest";
import { installAgentTransport } from "../index.js";
import { stdioTransport } from "./index.js";

const fixture = (name) => fileURLToPath(new URL(`../../fixtures/${name}.js`, import.meta.url));
const strict = stdioTransport({ command: process.execPath, arguments: [fixture("strict-agent")] });

test("[WIRE-44] weaknesses 4 and 5: a Tisyn agent gets text that it cannot garble, and may leave out a void value", () =>
  run(function* () {
    yield* installAgentTransport("tides", strict, { reconnect: false });
    expect(yield* dispatch("tides.measure", "潮".repeat(100_000))).toEqual({ length: 100_000, garbled: false });
    expect(yield* dispatch("tides.nothing")).toBeNull();
  }));

test("[WIRE-34] weakness 12: a Tisyn agent survives our heartbeats, and its refusal counts as an answer", () =>
  run(function* () {
    yield* installAgentTransport("tides", strict, { reconnect: false, heartbeatMs: 300 });
    yield* sleep(1500);
    expect(yield* dispatch("tides.refused")).toBeGreaterThan(0);
  }));

const HELLO = { protocolVersion: "1.0", agentId: "compliance", capabilities: { methods: [] } };
const line = (fields) => JSON.stringify({ jsonrpc: "2.0", ...fields });
const execute = (id, operation, payload) =>
  line({
    id,
    method: "execute",
    params: { executionId: "exec-0", taskId: "root", operation, args: [payload], progressToken: id, middleware: null },
  });

function startAgent() {
  const child = spawn(process.execPath, [fixture("compliance-stdio")]);
  onTestFinished(() => void child.kill("SIGKILL"));
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function ask(...sent: string[]) {
    for (const text of sent) child.stdin.write(`${text}\n`);
    return (await lines.next()).value;
  }
  return { child, ask };
}

test("[WIRE-44] weaknesses 4 and 14: a Tisyn host hears only what it can parse, from the greeting to a clean exit", async () => {
  const { child, ask } = startAgent();
  expect(await ask(line({ id: 1, method: "initialize", params: HELLO }))).toMatch(
    /^{"jsonrpc":"2.0","id":1,"result":{"protocolVersion":"1.0","sessionId":"[^"]+"}}$/,
  );
  expect(await ask(execute("a", "nothing", null))).toBe(line({ id: "a", result: { ok: true, value: null } }));
  expect(await ask(execute("b", "echo", "é🌊"))).toContain('"value":"\\u00e9\\ud83c\\udf0a"');
  expect(await ask(execute("c", "hold", "k"))).toBe(
    line({ method: "progress", params: { token: "c", value: "held" } }),
  );
  const cancel = line({ method: "cancel", params: { id: "c" } });
  expect(await ask(cancel, execute("d", "stopped", "k"))).toBe(line({ id: "d", result: { ok: true, value: true } }));
  const exit = once(child, "exit");
  expect(await ask(line({ method: "shutdown", params: {} }))).toBeUndefined();
  expect(await exit).toEqual([0, null]);
});

test("[WIRE-26] [WIRE-42] weakness 1: malformed lines are answered if they have an id, and are never fatal", async () => {
  const { child, ask } = startAgent();
  const code = async (...sent) => JSON.parse(await ask(...sent)).error?.code;
  expect(await code("", "\r", "noise", "[]", '{"jsonrpc":"2.0","id":"a","method":')).toBe(-32700);
  expect(await code(line({ id: "b", method: "ping" }))).toBe(-32601);
  expect(await code(execute("c", "echo", "x".repeat(17 << 20)))).toBe(-32600);
  expect(await ask(`${line({ id: 1, method: "initialize", params: HELLO })}\r`)).toContain("sessionId");
  child.stdin.end();
  expect(await once(child, "exit")).toEqual([0, null]);
});
