import { agent, describeAgent, Effects, implementAgent, operation } from "@earthcloud/agent";
import { printType } from "@earthcloud/pipeline-lang";
import { run } from "effection";
import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { createEngine, defineModule, modulesOf } from "../index.js";

const moduleOf = (input, output = z.unknown(), body = (given) => given) =>
  defineModule({ name: "M", input, output, run: body });
const typeOf = (schema) => moduleOf(z.object({ x: schema })).params[0].type;
const Tree = z.object({
  name: z.string(),
  get children() {
    return z.array(Tree);
  },
});

it.each([
  [z.int(), "Int"],
  [z.number(), "Float"],
  [z.literal(3), "Int"],
  [z.enum(["a", "b"]), "String"],
  [z.email().nullable(), "Optional<String>"],
  [z.boolean().default(true), "Optional<Boolean>"],
  [z.string().nullish(), "Optional<String>"],
  [z.array(z.int().nullable()), "List<Optional<Int>>"],
  [z.tuple([z.int(), z.int()]), "List<Int>"],
  [z.record(z.string(), z.number()), "Map<String, Float>"],
  [z.record(z.enum(["a", "b"]), z.int()), "Map<String, Int>"],
  [z.union([z.string(), z.int()]), "Int | String"],
  [z.string().transform(Number), "String"],
  [z.intersection(z.object({ a: z.int() }), z.object({ b: z.int() })), "{ a: Int, b: Int }"],
  [z.object({ a: z.int() }).meta({ id: "Named" }), "{ a: Int }"],
])("types a schema %#", (schema, printed) => expect(printType(typeOf(schema))).toBe(printed));

it("has open records, and any for recursion and the unknown", () => {
  expect(typeOf(z.looseObject({ a: z.int() })).open).toBe(true);
  expect(typeOf(z.object({ a: z.int() })).open).toBeUndefined();
  expect(typeOf(Tree).fields[1].type).toEqual({ kind: "list", item: { kind: "any" } });
  expect(moduleOf(Tree).params.map(({ name }) => name)).toEqual(["name", "children"]);
  for (const schema of [z.unknown(), z.date(), z.bigint()]) expect(typeOf(schema)).toEqual({ kind: "any" });
});

it("gives the same types from a declaration and from its description", () => {
  const Trees = agent("trees", {
    grow: operation({ input: Tree, output: z.object({ tree: Tree }) }),
    bare: operation(),
  });
  const signatures = (described) => modulesOf(described).map(({ run: _, ...signature }) => signature);
  const operations = JSON.parse(JSON.stringify(describeAgent(Trees)));
  expect(signatures({ id: "trees", operations })).toEqual(signatures(Trees));
  expect(signatures(Trees)).toMatchObject([{ output: "tree" }, { params: [{ name: "input", type: { kind: "any" } }] }]);
});

it("bounds a schema that doubles at each level, and survives any other", () => {
  const level = (n) => ({
    type: "object",
    properties: { a: { $ref: `#/$defs/${n + 1}` }, b: { $ref: `#/$defs/${n + 1}` } },
  });
  const output = { $ref: "#/$defs/0", $defs: Array.from({ length: 60 }, (_, n) => level(n)) };
  expect(JSON.stringify(modulesOf({ id: "a", operations: { b: { output } } })[0].returns).length).toBeLessThan(500_000);

  const keyword = fc.constantFrom(
    ..."type properties items prefixItems anyOf allOf enum const $ref required additionalProperties".split(" "),
  );
  const word = fc.constantFrom("object", "array", "null", "string", "#", "#/items", null, true, 1);
  const { schema } = fc.letrec((tie) => ({
    schema: fc.dictionary(keyword, tie("part"), { maxKeys: 4 }),
    part: fc.oneof({ maxDepth: 4 }, word, tie("schema"), fc.array(tie("part"), { maxLength: 3 })),
  }));
  const survives = (input) => modulesOf({ id: "a", operations: { b: { input, output: input } } }).length === 1;
  fc.assert(fc.property(schema, survives), { seed: 7, numRuns: 500 });
});

it("gives null to a nullable field that is absent, at any depth", () => {
  const Item = z.object({ a: z.int().nullable(), b: z.int().optional(), c: z.int().nullable().default(5) });
  const Choice = z.discriminatedUnion("kind", [
    z.object({ kind: z.literal("x"), x: z.int().nullable() }),
    z.object({ kind: z.literal("y"), y: z.int().nullable() }),
  ]);
  const module = moduleOf(
    z.object({ top: Item.nullable(), list: z.array(Item), map: z.record(z.string(), Item), choice: Choice }),
  );
  expect(module.run({ list: [{}], map: { k: { a: 1 } }, choice: { kind: "y" } }, {})).toEqual({
    top: null,
    list: [{ a: null, c: 5 }],
    map: { k: { a: 1, c: 5 } },
    choice: { kind: "y", y: null },
  });
});

it("refuses bad arguments before the body runs, and bad definitions at once", () => {
  let ran = false;
  const module = moduleOf(z.object({ size: z.enum(["S", "M"]) }), z.boolean(), () => (ran = true));
  expect(() => module.run({ size: "XL" }, {})).toThrow("'size'");
  expect(ran).toBe(false);
  expect(() => defineModule({ name: "my module" })).toThrow("'name'");
  expect(() => moduleOf({ text: z.string() })).toThrow("'input' must be a schema");
});

it("runs plain, async and generator bodies, and an agent under its middleware", async () => {
  const [input, output] = [z.object({ n: z.int() }), z.object({ next: z.int() })];
  function* step({ n }) {
    return { next: n + 1 };
  }
  const Steps = agent("steps", { step: operation({ input, output }) });
  const bodies = { A: ({ n }) => ({ next: n + 1 }), B: async ({ n }) => ({ next: n + 1 }), C: step };
  const own = Object.entries(bodies).map(([name, body]) => defineModule({ name, input, output, run: body }));
  const engine = createEngine({ modules: [...own, ...modulesOf(Steps)] });
  const seen = [];
  const result = await run(function* () {
    yield* implementAgent(Steps, { step }).install();
    yield* Effects.around({
      dispatch([id, data], next) {
        seen.push([id, data]);
        return next(id, data);
      },
    });
    return yield* engine.run(engine.compile("n = steps.step(C(B(A(0))))\nout n").pipeline);
  });
  expect(result.outputs).toEqual({ n: 4 });
  expect(seen).toEqual([["steps.step", { n: 3 }]]);
});
