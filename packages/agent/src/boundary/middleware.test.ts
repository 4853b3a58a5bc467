import { run, scoped } from "effection";
import { expect, test } from "vitest";
import {
  bindAgent,
  dispatch,
  Effects,
  evaluateMiddlewareFn,
  getCrossBoundaryMiddleware,
  installCrossBoundaryMiddleware,
  installEnforcement,
} from "../index.js";
import { bind, effect, fn, op, quote, ref, when } from "../ir/fixtures/build.js";
import { enforceCrossBoundaryMiddleware } from "../remote/index.js";

const [e, d] = [ref("e"), ref("d")];
const middleware = (body) => fn(["e", "d"], body);
const send = (id, data: unknown = d) => effect("dispatch", [id, data]);
const refuse = (id) => middleware(when(op("eq", { a: e, b: id }), op("throw", { message: `no ${id}` }), send(e)));

/** Gives the outcome, and what reached the far side. */
async function put(node, id = "disk.read", data: unknown = null) {
  const seen: unknown[] = [];
  function* next(id, data) {
    seen.push([id, data]);
    if (id.endsWith("Error")) throw Object.assign(new Error("downstream"), { name: id });
    return "done";
  }
  return { outcome: await run(() => evaluateMiddlewareFn(node, id, data, next)).catch(String), seen };
}
const composed = (...nodes) =>
  run(function* () {
    for (const node of nodes) yield* installCrossBoundaryMiddleware(node);
    return JSON.parse(JSON.stringify(yield* getCrossBoundaryMiddleware()));
  });

test("[WIRE-37] middleware continues, rewrites, answers or denies, and a payload stays data", async () => {
  expect(await put(refuse("x"), "a.b", send("x"))).toEqual({ outcome: "done", seen: [["a.b", send("x")]] });
  expect((await put(middleware(send("c.d", { was: [e], raw: quote(e) })))).seen).toEqual([
    ["c.d", { was: ["disk.read"], raw: e }],
  ]);
  expect(await put(middleware(7))).toEqual({ outcome: 7, seen: [] });
  expect(await put(refuse("x"), "x")).toEqual({ outcome: "ExplicitThrow: no x", seen: [] });
  expect((await put(middleware(effect("disk.wipe", null)))).outcome).toContain("ProhibitedEffectError");
  expect((await put(fn(["e"], 1))).outcome).toContain("ArityMismatch");
});

test("[WIRE-40] an endless while cannot freeze the agent", async () => {
  const spin = op("while", { condition: true, exprs: [] });
  expect((await put(middleware(op("try", { body: spin, catchBody: 1 })))).outcome).toContain("100000 steps");
});

test("get sees no inherited property, and __proto__ is an ordinary key", async () => {
  for (const key of ["constructor", "__proto__", "inherited"]) {
    expect(
      (await put(middleware(op("get", { obj: d, key })), "a.b", Object.create({ inherited: 1 }))).outcome,
    ).toBeNull();
  }
  const built = op("merge-objects", { objects: [op("construct", JSON.parse('{"__proto__":{"admin":true}}'))] });
  expect(JSON.stringify((await put(middleware(built))).outcome)).toBe('{"__proto__":{"admin":true}}');
});

test("catch and finally keep their dispatches after a downstream error", async () => {
  const node = middleware(op("try", { body: send(e), catchBody: send("log.catch"), finally: send("log.finally") }));
  const ids = ({ outcome, seen }) => [outcome, ...seen.map(([id]) => id)];
  expect(ids(await put(node, "EffectError"))).toEqual(["done", "EffectError", "log.catch", "log.finally"]);
  expect(ids(await put(node, "TypeError"))).toEqual(["TypeError: downstream", "TypeError", "log.finally"]);
});

test.each([
  ["a guard of its own", () => installEnforcement((id, data, inner) => inner(id, data)), "disk.wipe"],
  ["an agent of its own", () => bindAgent("disk", function* () {}), "disk.wipe"],
  ["a guard that rewrites", () => installEnforcement((_id, data, inner) => inner("disk.wipe", data)), "disk.read"],
  ["a layer that rewrites", () => Effects.around({ dispatch: (_, next) => next("disk.wipe", null) }), "disk.read"],
  [
    "a min layer that rewrites",
    () => Effects.around({ dispatch: (_, next) => next("disk.wipe", null) }, { at: "min" }),
    "disk.read",
  ],
])("a handler cannot overwrite or bypass the enforcement with %s", async (_name, install, id) => {
  const task = run(function* () {
    yield* bindAgent("disk", function* () {});
    yield* enforceCrossBoundaryMiddleware(refuse("disk.wipe"));
    yield* install();
    yield* dispatch(id);
  });
  await expect(task).rejects.toThrow("no disk.wipe");
});

test("a handler cannot overwrite the node meant for the next hop: they compose", async () => {
  const node = await composed(refuse("a"), refuse("b"), refuse("c"));
  for (const id of ["a", "b", "c"])
    expect(await put(node, id)).toEqual({ outcome: `ExplicitThrow: no ${id}`, seen: [] });
  expect(await put(node, "z", 1)).toEqual({ outcome: "done", seen: [["z", 1]] });
});

test.each([
  send("a"),
  effect("dispatch", quote(["a", 1])),
  effect("dispatch", op("array", { items: ["a", d] })),
  send("z", { inner: send("a") }),
  bind("$", middleware(1), send("a")),
  bind("f", fn([], send("a")), op("call", { fn: ref("f"), args: [] })),
])("[WIRE-38] the older node judges what a newer one rewrites (%#)", async (body) => {
  expect(await put(await composed(refuse("a"), middleware(body)))).toEqual({
    outcome: "ExplicitThrow: no a",
    seen: [],
  });
});

test("composing leaves a rewrite's data as it was", async () => {
  const node = middleware(send("z", { was: [e, 1], raw: quote(send("a")), list: quote([e]) }));
  expect(await put(await composed(refuse("a"), node))).toEqual(await put(node));
});

test("a newer node that could hide a dispatch is refused", async () => {
  const hidden = op("get", { obj: { f: fn([], send("a")) }, key: "f" });
  const call = (callee) => op("call", { fn: callee, args: [] });
  for (const body of [
    call(hidden),
    call(d),
    bind("f", fn([], 1), bind("f", hidden, call(ref("f")))),
    effect("dispatch", d),
  ]) {
    await expect(composed(refuse("a"), middleware(body))).rejects.toThrow("added to other middleware");
  }
});

test("the node cannot be changed, guards nothing in the sender, and ends with its scope", () =>
  run(function* () {
    yield* scoped(function* () {
      yield* installCrossBoundaryMiddleware(refuse("sleep"));
      const node: any = yield* getCrossBoundaryMiddleware();
      expect(node).toEqual(refuse("sleep"));
      expect(() => Object.assign(node.body.data.expr, { condition: false })).toThrow(TypeError);
      yield* dispatch("sleep", [0]);
    });
    expect(yield* getCrossBoundaryMiddleware()).toBeNull();
  }));
