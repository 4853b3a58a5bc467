import { createContext, createScope, ensure, type Operation, scoped, sleep, spawn, suspend, useScope } from "effection";
import { expect, it, onTestFinished } from "vitest";
import { Writer } from "../access/writer.js";
import { workersOf } from "./workers.js";

function workers() {
  const [scope, close] = createScope();
  onTestFinished(() => close());
  const start = workersOf(scope);
  return (work: () => Operation<unknown>, more = {}) => {
    let halt = async () => {};
    const result = new Promise((settle) => {
      halt = start({ work, settle, ...more });
    });
    return { halt, result };
  };
}

it("leaves nothing of one job to the next: no context, failure or late halt", async () => {
  const start = workers();
  const Who = createContext<string>("who");
  const first = start(function* () {
    yield* Who.set("first");
    yield* spawn(function* () {
      throw new Error("child");
    });
    yield* suspend();
  });
  expect(await first.result).toMatchObject({ ok: false, error: { message: "child" } });
  const second = start(function* () {
    yield* sleep(1);
    return (yield* Who.get()) ?? "nobody";
  });
  await first.halt();
  expect(await second.result).toEqual({ ok: true, value: "nobody" });
});

it("gives each tidy job its own writer, and outlives one that was not tidy after all", async () => {
  const start = workers();
  for (const writer of [{ kind: "key", id: "a" }, undefined])
    expect(await start(() => Writer.get(), { writer, tidy: true }).result).toEqual({ ok: true, value: writer });
  function* untidy() {
    yield* spawn(function* () {
      throw new Error("child");
    });
    yield* suspend();
  }
  expect(await start(untidy, { tidy: true }).result).toMatchObject({ ok: false, error: { message: "child" } });
  expect(await start(() => sleep(1)).result).toMatchObject({ ok: true });
});

it("goes on after a job whose clean-up fails when it is halted", async () => {
  const start = workers();
  const stuck = start(function* () {
    try {
      yield* suspend();
    } finally {
      JSON.parse("{");
    }
  });
  await stuck.halt();
  expect(await stuck.result).not.toMatchObject({ ok: true });
  expect(await start(() => sleep(1)).result).toMatchObject({ ok: true });
});

it("ends what a tidy job left behind before it is settled, and hides its contexts from the next", async () => {
  const start = workers();
  const Who = createContext<string>("who");
  const order: string[] = [];
  function* opens() {
    yield* ensure(function* () {
      yield* sleep(1);
      order.push("closed");
    });
    return "answer";
  }
  expect(await start(opens, { tidy: true }).result).toEqual({ ok: true, value: "answer" });
  expect(order).toEqual(["closed"]);
  await start(() => Who.set("first"), { tidy: true }).result;
  expect(await start(() => Who.get(), { tidy: true }).result).toEqual({ ok: true, value: undefined });
});

it("keeps a worker whose job cleaned up after itself, and never begins a job that was halted first", async () => {
  const start = workers();
  function* cleans() {
    yield* scoped(() => spawn(suspend));
    return yield* useScope();
  }
  const scopeOfJob = async () => Object(await start(cleans, { tidy: true }).result).value;
  expect(new Set([await scopeOfJob(), await scopeOfJob()]).size).toBe(1);
  let begun = false;
  const dropped = start(function* () {
    begun = true;
  });
  await dropped.halt();
  expect(await dropped.result).toBeUndefined();
  await start(() => sleep(2)).result;
  expect(begun).toBe(false);
});
