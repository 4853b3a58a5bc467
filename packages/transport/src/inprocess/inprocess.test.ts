import { agent, dispatch, Effects, invoke, operation, reportProgress, useAgent } from "@earthcloud/agent";
import { all, createContext, run, scoped, sleep, spawn, suspend, useScope, withResolvers } from "effection";
import fc from "fast-check";
import { expect, test } from "vitest";
import { z } from "zod";
import { inprocessTransport, installAgentTransport, ProgressContext, useTransport } from "../index.js";

const Lab = agent("lab", { work: operation<any, any>() });
const install = (work, options?) => useTransport(Lab, inprocessTransport(Lab, { work }), options);
const work = (data?) => invoke(Lab.work(data));

function* outcome(operation) {
  try {
    return yield* operation;
  } catch (error) {
    return error;
  }
}

test("passes values by reference and unchecked, and nothing as null", () =>
  run(function* () {
    const Strict = agent("strict", { echo: operation({ input: z.string(), output: z.string() }) });
    const handlers = {
      *echo(value) {
        return value;
      },
    };
    yield* useTransport(Strict, inprocessTransport(Strict, handlers));
    const { echo } = yield* useAgent(Strict);
    const value: any = new Map();
    expect(yield* echo(value)).toBe(value);
    expect(yield* echo(undefined as any)).toBeNull();
  }));

test("the agent inherits neither context nor middleware", () =>
  run(function* () {
    const Secret = createContext<string>("secret");
    const seen: string[] = [];
    yield* Secret.set("host");
    yield* Effects.around({
      dispatch([effectId, data], next) {
        seen.push(effectId);
        return next(effectId, data);
      },
    });
    yield* install(function* () {
      yield* dispatch("sleep", [0]);
      return (yield* Secret.get()) ?? "none";
    });
    expect(yield* work()).toBe("none");
    expect(seen).toEqual(["lab.work"]);
  }));

test("an error keeps its name, message and code, with the original as its cause", () =>
  run(function* () {
    const original = Object.assign(new RangeError("No such port."), { code: "not_found" });
    yield* install(function* (thrown) {
      throw thrown;
    });
    const error = yield* outcome(work(original));
    expect(error).toMatchObject({ name: "RangeError", message: "No such port.", code: "not_found" });
    expect(error.cause).toBe(original);
    expect(yield* outcome(work("text"))).toMatchObject({ message: "text" });
  }));

test("progress reaches the listener of the call that made it, in order", () =>
  run(function* () {
    yield* install(function* (name) {
      for (const step of [1, 2]) {
        yield* reportProgress(`${name}${step}`);
        yield* sleep(0);
      }
    });
    function* listen(name) {
      const heard: string[] = [];
      yield* ProgressContext.set(({ effectId, value }) => heard.push(`${effectId} ${value}`));
      yield* work(name);
      return heard;
    }
    expect(yield* all([listen("a"), listen("b")])).toEqual([
      ["lab.work a1", "lab.work a2"],
      ["lab.work b1", "lab.work b2"],
    ]);
  }));

test("halting a caller stops its handler, even at the handler's first step", () =>
  run(function* () {
    const [started, stopped] = [withResolvers<void>(), withResolvers<string>()];
    yield* install(function* () {
      try {
        started.resolve();
        yield* suspend();
      } finally {
        yield* sleep(0);
        stopped.resolve("stopped");
      }
    });
    const caller = yield* spawn(() => work());
    yield* started.operation;
    yield* caller.halt();
    expect(yield* stopped.operation).toBe("stopped");
  }));

test("a call past timeoutMs throws DeadlineExceeded", () =>
  run(function* () {
    yield* install(suspend, { timeoutMs: 5 });
    expect(yield* outcome(work())).toMatchObject({ name: "DeadlineExceeded", code: "unavailable" });
  }));

test("a wrong id fails the handshake; an unknown operation and another agent's effect throw", () =>
  run(function* () {
    const factory = inprocessTransport(Lab, { work: suspend });
    expect((yield* outcome(installAgentTransport("other", factory))).message).toMatch(/^Initialize failed: .*-32002/);
    yield* installAgentTransport("lab", factory);
    expect((yield* outcome(dispatch("lab.toString"))).message).toContain("no operation 'toString'");
    expect((yield* outcome(dispatch("lab2.work"))).name).toBe("UnhandledEffect");
  }));

test("whatever mix of calls ends, fails or is halted, each gets its own outcome and all are cleaned up", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom("return", "wait", "throw", "child", "halt", "abandon"), { maxLength: 150, size: "max" }),
      (kinds) =>
        run(function* () {
          let active = 0;
          yield* scoped(function* () {
            yield* install(function* ({ kind, index }) {
              active++;
              try {
                if (kind === "child") {
                  yield* spawn(function* () {
                    throw new Error(`${index}`);
                  });
                }
                if (kind === "throw") throw new Error(`${index}`);
                if (kind !== "return") yield* kind === "wait" ? sleep(0) : suspend();
                return index;
              } finally {
                active--;
              }
            });
            const scope = yield* useScope();
            const tasks = kinds.map((kind, index) => scope.run(() => outcome(work({ kind, index }))));
            for (const [index, kind] of kinds.entries()) {
              if (kind === "halt") yield* tasks[index]!.halt();
              if (kind === "return" || kind === "wait") expect(yield* tasks[index]!).toBe(index);
              if (kind === "throw" || kind === "child") expect((yield* tasks[index]!).message).toBe(`${index}`);
            }
          });
          expect(active).toBe(0);
        }).then(() => {}),
    ),
    { seed: 2, numRuns: 8 },
  ));
