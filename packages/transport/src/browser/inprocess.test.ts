import { agent, invoke, operation } from "@earthcloud/agent";
import { run } from "effection";
import { expect, test } from "vitest";
import { z } from "zod";
import { installRemoteAgent } from "../index.js";
import { Browser, browserTransport, localCapability } from "./index.js";

const Maths = agent("maths", { double: operation({ input: z.object({ n: z.number() }) }) });
const maths = localCapability(Maths, {
  *double({ n }) {
    return n * 2;
  },
});
const double = (n) => ({ tisyn: "eval", id: "maths.double", data: { n } });
const execute = (body) => Browser.execute({ workflow: { tisyn: "fn", params: [], body } });
const ask = (invocation, options = {}) =>
  run(function* () {
    yield* installRemoteAgent(Browser, browserTransport({ capabilities: [maths], ...options }));
    return yield* invoke(invocation);
  });

test("without an executor, a workflow runs here against the capabilities", async () => {
  expect(await ask(execute(double(double(3))))).toBe(12);
});

test.each([
  ["'n'", execute(double("3"))],
  ["'disk.wipe'", execute({ tisyn: "eval", id: "disk.wipe", data: null })],
  ["must be an fn", Browser.execute(null as any)],
  ["'executor'", Browser.navigate({ url: "about:blank" })],
])("a bad call says %s", async (message, invocation) => {
  await expect(ask(invocation)).rejects.toThrow(message);
});

test("a missing executor file and an unknown engine are named", async () => {
  await expect(ask(execute(1), { executor: "absent.js" })).rejects.toThrow("absent.js");
  await expect(ask(execute(1), { executor: "absent.js", engine: "lynx" })).rejects.toThrow("'engine'");
});
