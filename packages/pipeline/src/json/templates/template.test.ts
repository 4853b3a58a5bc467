import { expect, test } from "vitest";
import { echo, runJson, stage } from "../fixtures/harness.js";

const filled = async (data, inputs, options) => (await runJson([echo("a", data)], inputs, options)).result;

test("a lone template keeps its type, and others are spliced as text", async () => {
  const input = { n: 1, o: { list: [true, "中"] }, none: null };
  const data = [
    "{{input}}",
    "{{ input.o.list[1] }}",
    { deep: "{{input.n}}" },
    "{{input.n}} {{input.o}}{{input.no.such}}",
    "{{input.no}}",
  ];
  expect(await filled(data, input)).toEqual([input, "中", { deep: 1 }, '1 {"list":[true,"中"]}', null]);
  expect(await filled("{{now()}}")).toMatch(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/);
});

test("every spelling reaches a stage, which need not be in depends_on", async () => {
  const reads = [
    "stages.s-1.output.a",
    "s-1.output.a",
    "upstream.s-1.a",
    "stages.s-1.output.result.a",
    "stages.s-1.status",
  ];
  const stages = [
    stage("s-1", "json_transform", { data: '{"a": 7}', expression: "@" }),
    echo(
      "b",
      reads.map((path) => `{{${path}}}`),
    ),
  ];
  expect((await runJson(stages)).result).toEqual([7, 7, 7, 7, "success"]);
});

test("data is never expanded again, and inherited properties are not there", async () => {
  const data = [
    "{{input.a}}",
    "<{{input.a}}>",
    "{{input.o.constructor}}",
    "{{input.o.__proto__}}",
    "{{env.PATH}}",
    "{{env.X}}",
    "{{secrets}}",
  ];
  const result = await filled(data, { a: "{{secrets.K}}", o: {} }, { env: { X: "x" }, secrets: { K: "hunter2" } });
  expect(result).toEqual(["{{secrets.K}}", "<{{secrets.K}}>", null, null, null, "x", null]);
});

test("a logger writes one record with no secret in it", async () => {
  const config = { message: "key {{secrets.K}}", level: "WARN", data: { k: "{{secrets.K}}" }, tags: ["t"] };
  const { logs } = await runJson([stage("a", "logger", config)], {}, { secrets: { K: "hunter2" } });
  expect(logs).toMatchObject([{ level: "warn", message: "key [secret]", data: { k: "[secret]" }, tags: ["t"] }]);
});

test("a value that doubles at each stage is stopped", async () => {
  const doubling = Array.from({ length: 40 }, (_, n) => echo(`s${n + 1}`, [`{{s${n}.output}}`, `{{s${n}.output}}`]));
  expect((await runJson([echo("s0", "x".repeat(10_000)), ...doubling])).error).toMatch(/more than 32000000/);
});
