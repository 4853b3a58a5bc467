import { run, sleep } from "effection";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../engine/input-error.js";
import { libraryModules } from "../library/index.js";
import { echo, runJson, stage } from "./fixtures/harness.js";
import { compileJson } from "./index.js";

const compile = (document) =>
  compileJson(typeof document === "string" ? document : JSON.stringify(document), libraryModules);
const messages = (...stages) => compile({ stages }).diagnostics.map(({ code, message }) => `${code} ${message}`);

test("reports every error at once, each where it is written", () => {
  const { pipeline, diagnostics } = compile(`{"stages": [
{"id": "first", "component": "loger"},
{"id": "first", "component": "logger"},
{"id": "b", "component": "logger", "depends_on": ["frist"], "config": {"message": "{{stages.c.output}}", "level": "eror"}},
{"id": "c", "component": "Uppercase", "depends_on": ["b"], "config": {"txt": "x"}},
{"id": "d", "component": "json_transform", "config": {"expression": "lenght(@)"}}
]}`);
  expect(pipeline).toBeUndefined();
  expect(diagnostics.map(({ code, line, column, suggestions }) => [code, line, column, suggestions[0]])).toEqual([
    ["E002", 2, 30, "logger"],
    ["E030", 3, 8, undefined],
    ["E031", 4, 8, undefined],
    ["E001", 4, 51, "first"],
    ["E016", 4, 115, "error"],
    ["E015", 5, 70, undefined],
    ["E007", 5, 78, "text"],
    ["E002", 6, 69, "length"],
  ]);
});

test("locates bad JSON, and takes a byte-order mark and CRLF", () => {
  expect(compile('\uFEFF{\r\n  "stages": [}\r\n').diagnostics[0]).toMatchObject({ code: "E020", line: 2, column: 14 });
  expect(compile(`\uFEFF${JSON.stringify({ stages: [echo("a", 1)] })}`).diagnostics).toEqual([]);
  expect(compile(`{"a":${"[".repeat(100_000)}`).diagnostics[0].message).toMatch(/nested more than 128/);
});

test("checks a module's arguments as far as templates allow", () => {
  expect(messages(stage("a", "SumList", { numbers: [1, "{{input.n}}"] }))).toEqual([]);
  expect(messages(stage("a", "SumList", { numbers: ["n{{input.n}}"] }))[0]).toMatch(/E010.*numbers\[0\].*expected Int/);
  expect(messages(stage("a", "Trim", { text: { a: "{{input}}" } }))[0]).toMatch(/expected String, got an object/);
});

test("refuses a trycatch that holds itself, or is nested too deep", () => {
  const guard = (id, inner) => stage(id, "trycatch", { try_stages: [inner] });
  expect(messages(guard("a", "b"), guard("b", "a"))).toEqual(["E031 A trycatch contains itself: a -> b -> a"]);
  const nested = Array.from({ length: 40 }, (_, n) => guard(`t${n}`, `t${n + 1}`));
  expect(messages(...nested, echo("t40", 1))).toEqual(["E015 A trycatch is nested more than 32 deep"]);
});

test("the structural hash ignores spelling, spacing and key order, but not meaning", () => {
  const hash = (document) => compile(document).pipeline.structuralHash;
  const plain = hash({ stages: [stage("a", "json_transform", { data: { x: 1, y: "{{input.y}}" }, expression: "x" })] });
  const respelled = (x) => `{ "name": "n", "$schema": "s", "stages": [ { "type": "json-transform", "id": "a",
    "input_mapping": { "jmespath_expression": "x", "data": { "y": "{{ input.y }}", "x": ${x} } } } ] }`;
  expect(hash(respelled(1))).toBe(plain);
  expect(hash(respelled(2))).not.toBe(plain);
});

test("never throws, whatever stands in a field", () => {
  const any = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom("a", ["a"], ["b"], "{{b.output}}", "{{}}", "constructor"),
  );
  const some = (...keys) => fc.dictionary(fc.constantFrom(...keys), any);
  const stages = fc.record({
    id: fc.constantFrom("a", "b", "constructor"),
    type: fc.constantFrom("trycatch", "logger", "http_request", "json_transform", "Trim"),
    depends_on: fc.option(any),
    config: some("try_stages", "on_error", "url", "level", "expression", "text", "message", "__proto__", "timeout"),
  });
  const documents = fc.record({
    stages: fc.array(stages, { maxLength: 3 }),
    input: some("properties", "required", "type"),
  });
  fc.assert(
    fc.property(documents, (document) => {
      const { pipeline, diagnostics } = compile(document);
      expect(pipeline === undefined).toBe(diagnostics.some(({ severity }) => severity === "error"));
    }),
    { seed: 7, numRuns: 200 },
  );
});

test("independent stages run together, all run, and output_stage_id picks the result", async () => {
  let [running, most] = [0, 0];
  const wait = { ...libraryModules[0], name: "wait-a_bit", params: [], returns: { kind: "int" } };
  wait.run = function* () {
    most = Math.max(most, ++running);
    yield* sleep(5);
    return running--;
  };
  const stages = [
    echo("last", "{{n.output.count}}", "a", "b"),
    stage("a", "wait_a-bit", {}),
    stage("b", "wait-a-bit", {}),
  ];
  stages.push(stage("n", "text.WordCount", { text: "{{input.text}}" }), echo("aside", 0));
  const { result, path } = await runJson({ stages, output_stage_id: "last" }, { text: "a b c" }, { modules: [wait] });
  expect([result, most]).toEqual([3, 2]);
  expect(path).toMatch(/aside:success.*last:success$/);
});

const order = {
  input_schema: {
    type: "object",
    required: ["id", "unread"],
    properties: {
      id: { type: "string", pattern: "^(a+)+$" },
      unread: { type: "integer" },
      size: { type: "integer", default: 2, minimum: 1 },
    },
  },
  stages: [echo("early", "{{input.size}}"), echo("late", ["{{early.output}}", "{{input.id}}"])],
};

test("defaults apply, and a missing required input suspends without repeating a stage", async () => {
  const { missingInputs, suspension, engine, pipeline, logs } = await runJson(order);
  expect(missingInputs).toEqual({ id: "CString", unread: "CInt" });
  const resume = (additionalInputs) => run(() => engine.resume(pipeline, suspension, { additionalInputs }));
  await expect(resume({ id: "b", unread: 1 })).rejects.toThrow(/Invalid input 'id'/);
  expect((await resume({ id: "aa", unread: 1 })).outputs).toEqual({ result: [2, "aa"] });
  expect(logs.map(({ message }) => message)).toEqual(["early", "late"]);
});

test("input that breaks the schema is refused, and so is a pattern that would never end", async () => {
  await expect(runJson(order, { size: 0 })).rejects.toThrow(InputError);
  await expect(runJson(order, { id: `${"a".repeat(60)}!` })).rejects.toThrow(/took more than 500 ms/);
});
