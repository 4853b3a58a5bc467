import { run, scoped } from "effection";
import { expect, test } from "vitest";
import { agent, dispatch, Effects, implementAgent, installEnforcement, invoke, operation, useAgent } from "../index.js";

const Echo = agent("echo", { say: operation<string, string>() });
const echo = (suffix = "") =>
  implementAgent(Echo, {
    *say(text) {
      return text + suffix;
    },
  });
const noting = (name) =>
  function* (id, data, next) {
    return `${name} ${yield* next(id, data)}`;
  };
const mark = (name, at?) => Effects.around({ dispatch: ([id, data], next) => noting(name)(id, data, next) }, { at });
const guard = (name) => installEnforcement(noting(name));

test("enforcement, then max oldest first, then min newest first; a scope's layers end with it", () =>
  run(function* () {
    yield* echo().install();
    for (const layer of [mark("min1", "min"), mark("max1"), guard("guard1")]) yield* layer;
    yield* scoped(function* () {
      for (const layer of [mark("min2", "min"), mark("max2"), guard("guard2")]) yield* layer;
      expect(yield* invoke(Echo.say(">"))).toBe("guard1 guard2 max1 max2 min2 min1 >");
    });
    expect(yield* dispatch(Echo.say(">"))).toBe("guard1 max1 min1 >");
    expect(yield* echo().call("say", ">")).toBe(">");
  }));

test("the newest binding wins while its scope lasts", () =>
  run(function* () {
    yield* echo("1").install();
    const handle = yield* useAgent(Echo);
    yield* scoped(function* () {
      yield* echo("2").install();
      expect(yield* handle.say("")).toBe("2");
    });
    expect(yield* handle.say("")).toBe("1");
  }));

test("sleep is built in; an unclaimed effect and an unbound agent throw by name", async () => {
  await expect(run(() => dispatch("sleep", [1]))).resolves.toBeUndefined();
  await expect(run(() => dispatch("sleep", "1"))).rejects.toThrow("[milliseconds]");
  await expect(run(() => invoke(Echo.say("")))).rejects.toThrow("'echo.say'");
  await expect(run(() => useAgent(Echo))).rejects.toThrow("'echo' is not bound");
});
