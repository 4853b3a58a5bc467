import { expect, test } from "vitest";
import { echo, failing, runJson, serve, stage } from "../fixtures/harness.js";

const guard = (id, try_stages, config = {}) =>
  stage(id, "trycatch", { try_stages, error_scope: "continue", retry_delay_ms: 1, ...config });
const lists = { catch_stages: ["rescue"], finally_stages: ["tidy"] };
const others = [echo("rescue", "{{_error.type}} in {{_error.stage}}"), echo("tidy", "{{stages.t.status}}")];
const after = echo(
  "after",
  ["{{stages.t.output}}", "{{stages.t.status}}", "{{stages.rescue.status}}", "{{tidy.output}}"],
  "t",
);

test("a try list that succeeds runs in list order, and the catch list is skipped", async () => {
  const { result, path } = await runJson([
    guard("t", ["a", "b"], lists),
    after,
    echo("b", "{{a.output}}!", "t"),
    echo("a", "A"),
    ...others,
  ]);
  expect(result).toEqual(["A!", "try_succeeded", "skipped", "try_succeeded"]);
  expect(path).toBe("a:success b:success tidy:success rescue:skipped t:try_succeeded after:success");
});

test("continue: the first failure ends the try list, and dependants proceed", async () => {
  const { result, path, stages } = await runJson([
    guard("t", ["a", "b"], lists),
    after,
    failing("a"),
    echo("b", 1),
    ...others,
  ]);
  expect(result).toEqual(["TransformError in a", "catch_executed", "success", "catch_executed"]);
  expect(path).toBe("a:error rescue:success tidy:success b:skipped t:catch_executed after:success");
  expect(stages.find(({ id }) => id === "t")).toMatchObject({
    attempts: 1,
    error: { type: "TransformError", stage: "a" },
  });
});

test("propagate is the default: catch and finally run, then the original error fails the run", async () => {
  const { status, error, path } = await runJson([
    stage("t", "trycatch", { try_stages: ["a"], ...lists }),
    after,
    failing("a"),
    ...others,
  ]);
  expect([status, path]).toEqual(["failed", "a:error rescue:success tidy:success t:error"]);
  expect(error).toMatch(/abs\(\) expected/);
});

test("a failing catch stage fails the trycatch, after the finally list", async () => {
  const { path, stages } = await runJson([guard("t", ["a"], lists), failing("a"), failing("rescue"), others[1]]);
  expect(path).toBe("a:error rescue:error tidy:success t:error");
  expect(stages.at(-1).error.stage).toBe("rescue");
});

test("a nested trycatch cascades, and may try the same stage again", async () => {
  const stages = [guard("t", ["a"], { catch_stages: ["again"] }), guard("again", ["a"], { catch_stages: ["last"] })];
  const { result, path } = await runJson(
    [...stages, failing("a"), echo("last", "{{before.output}}"), echo("before", 5)].reverse(),
  );
  expect([result, path]).toEqual([
    5,
    "before:success a:error a:error last:success again:catch_executed t:catch_executed",
  ]);
});

test("retries what is listed, unwraps a response, and lets other errors through", async () => {
  const statuses = [503, 503, 200, 404, 401];
  const { url, seen } = await serve((_, response) => response.writeHead(statuses.shift()).end('{"ok": true}'));
  const stages = [
    guard("t", ["retrying"], { catch_stages: ["spare"], catch_error_types: [404] }),
    guard("retrying", ["get"], {
      max_retries: 3,
      catch_error_types: ["TimeoutError", "5xx"],
      error_scope: "propagate",
    }),
    stage("get", "http_request", { url }),
    echo("spare", "{{_error.status_code}}"),
    echo("out", ["{{t.output}}", "{{get.output.status_code}}"]),
  ];
  const once = () => runJson(stages, {}, { allowedHosts: "any" });
  expect((await once()).result).toEqual([{ ok: true }, 200]);
  expect((await once()).result).toEqual([404, null]);
  expect((await once()).error).toMatch(/HTTP 401/);
  expect(seen).toHaveLength(5);
});

test("nested retries cannot multiply without end", async () => {
  const nested = [0, 1, 2, 3].map((n) =>
    guard(`t${n}`, n < 3 ? [`t${n + 1}`] : [...Array(500).fill("ok"), "bad"], {
      max_retries: 100,
      error_scope: "propagate",
    }),
  );
  expect((await runJson([...nested, echo("ok", 1), failing("bad")])).error).toMatch(/more than 20000 stages/);
});
