import { all, run, scoped, sleep, spawn, withResolvers } from "effection";
import { afterEach, expect, test } from "vitest";
import { same } from "../engine/fixtures/harness.js";
import { Claim, lease } from "../store/claims.js";
import { storeLimits } from "../store/limits.js";
import { adding, onEachDatabase, refusal } from "./fixtures/hosts.js";
import { pipelineOperations } from "./index.js";

const TWO = "in a: Int\nin b: Int\nx = Same(a)\ny = Gate(b)\nout x\nout y";
const [limits, times] = [{ ...storeLimits }, { ...lease }];
afterEach(() => {
  Object.assign(storeLimits, limits);
  Object.assign(lease, times);
});

function* answerOf(host, ref = "p") {
  return (yield* host.execute({ ref, inputs: { n: 0 } })).outputs.m;
}

onEachDatabase((open) => {
  const story = (name, body) => test(name, () => run(body));

  story("a pipeline is found by every form of reference, on a later host", function* () {
    const source = `# \u0000 \ud800\n${adding(1)}`;
    const made = yield* scoped(function* () {
      return yield* (yield* open()).compile({ source, dagName: "p" });
    });
    pipelineOperations.compile.output.parse(made);
    const [host, hash] = [yield* open(), made.structuralHash];
    for (const ref of ["p", hash, `sha256:${hash}`, `sha256${hash.toUpperCase()}`])
      expect(yield* answerOf(host, ref)).toBe(1);
    const detail = pipelineOperations.pipeline.output.parse(yield* host.pipeline({ ref: "p" }));
    expect(detail).toMatchObject({ source, aliases: ["p"], inputSchema: { n: "CInt" }, modules: [{ name: "Same" }] });
    for (const ref of [" ", "x".repeat(257), "a\u0000", undefined]) {
      expect((yield* refusal(host.execute({ ref }))).code).toBe("InvalidRequest");
    }
  });

  story("another host sees a reload and a rollback at once, and a failed reload changes nothing", function* () {
    const [a, b] = [yield* open(), yield* open()];
    expect(yield* a.reload({ name: "p", source: adding(1) })).toMatchObject({ previousHash: null, version: 1 });
    expect(yield* answerOf(b)).toBe(1);
    expect(yield* a.reload({ name: "p", source: `# same\n${adding(1)}` })).toMatchObject({
      changed: false,
      version: 1,
    });
    yield* a.reload({ name: "p", source: adding(2) });
    expect(yield* answerOf(b)).toBe(2);
    const before = yield* b.pipelines({});
    expect((yield* refusal(a.reload({ name: "p", source: adding(3, "Gone") }))).message).toBe(
      "Line 2: Unknown module 'Gone'",
    );
    expect((yield* refusal(a.reload({ name: "q", source: adding(3), canary: {} }))).code).toBe("CanaryConflict");
    expect((yield* refusal(a.reload({ name: "p" }))).code).toBe("NoSource");
    expect(yield* b.pipelines({})).toEqual(before);
    expect(yield* a.rollback({ name: "p" })).toMatchObject({ previousVersion: 2, activeVersion: 1 });
    expect(yield* answerOf(b)).toBe(1);
    expect((yield* b.versions({ name: "p" })).versions.map(({ active }) => active)).toEqual([true, false]);
    expect((yield* refusal(a.rollback({ name: "p" }))).code).toBe("NotFound");
    expect((yield* refusal(a.rollback({ name: "p", version: "x" }))).code).toBe("InvalidVersion");
  });

  story("hosts share a canary's counts and steps", function* () {
    const [a, b] = [yield* open(), yield* open()];
    yield* a.reload({ name: "p", source: adding(1) });
    const canary = { initialWeight: 0, promotionSteps: [1, 1] };
    yield* a.reload({ name: "p", source: adding(2), canary });
    expect(yield* all([a, b, a, b].map((host) => answerOf(host)))).toEqual([1, 1, 1, 1]);
    expect((yield* refusal(b.reload({ name: "p", source: adding(3), canary }))).code).toBe("CanaryConflict");
    expect(yield* a.promoteCanary({ name: "p" })).toMatchObject({
      currentStep: 1,
      currentWeight: 1,
      status: "observing",
    });
    expect(yield* answerOf(b)).toBe(2);
    expect(yield* answerOf(b, (yield* b.pipeline({ ref: "p" })).structuralHash)).toBe(1);
    yield* b.promoteCanary({ name: "p" });
    const { status, metrics } = yield* a.canary({ name: "p" });
    expect([status, metrics.oldVersion.successes, metrics.newVersion.requests]).toEqual(["complete", 4, 1]);
    expect((yield* a.versions({ name: "p" })).activeVersion).toBe(2);
    expect((yield* refusal(a.rollbackCanary({ name: "p" }))).code).toBe("NotFound");
  });

  story("a canary rolls back, or is promoted, by itself", function* () {
    const host = yield* open();
    const canary = { initialWeight: 1, promotionSteps: [1], observationWindow: "0s", minRequests: 2 };
    yield* host.reload({ name: "p", source: adding(1) });
    yield* host.reload({ name: "p", source: adding(2, "Fail"), canary });
    yield* refusal(host.execute({ ref: "p", inputs: { n: "bad for both" } }));
    expect([yield* answerOf(host), yield* answerOf(host), yield* answerOf(host)]).toEqual([undefined, undefined, 1]);
    expect(yield* host.canary({ name: "p" })).toMatchObject({
      status: "rolled_back",
      metrics: { newVersion: { failures: 2 } },
    });
    yield* host.reload({ name: "p", source: adding(3), canary: { ...canary, autoPromote: true } });
    yield* all([answerOf(host), answerOf(host)]);
    expect((yield* host.versions({ name: "p" })).activeVersion).toBe(3);
  });

  story("of two resumes on two hosts one runs, for longer than its lease", function* () {
    Object.assign(lease, { ms: 900, renewEveryMs: 100 });
    const [entered, gate] = [withResolvers<void>(), withResolvers<number>()];
    function Gate() {
      entered.resolve();
      return gate.operation;
    }
    const [a, b] = [yield* open({ Same: same, Gate }), yield* open({ Same: same, Gate })];
    const { executionId: id, ...first } = yield* a.run({ source: TWO, input: { a: 1 } });
    expect(first).not.toHaveProperty("suspension");
    expect((yield* b.executions({})).executions).toMatchObject([{ executionId: id, missingInputs: { b: "CInt" } }]);
    expect((yield* refusal(a.resume({ id, additionalInputs: { b: "x" } }))).code).toBe("InputError");
    expect(yield* a.resume({ id })).toMatchObject({ status: "suspended", resumptionCount: 1 });
    yield* a.deletePipeline({ ref: first.structuralHash });
    const winner = yield* spawn(() => b.resume({ id, additionalInputs: { b: 2 } }));
    yield* entered.operation;
    yield* sleep(1000);
    expect((yield* refusal(a.resume({ id, additionalInputs: { b: 2 } }))).code).toBe("ResumeInProgress");
    gate.resolve(7);
    expect((yield* winner).outputs).toEqual({ x: 1, y: 7 });
    expect([a.calls, b.calls]).toEqual([["Same(1)"], ["Gate(2)"]]);
    expect((yield* refusal(a.execution({ id }))).code).toBe("NotFound");
  });

  story("a halted resume, and one whose host is gone, leave the run resumable", function* () {
    const entered = withResolvers<void>();
    const host = yield* open({ Same: same, Gate: (n) => n || new Promise(() => entered.resolve()) });
    const { executionId: id } = yield* host.run({ source: TWO });
    const stuck = yield* spawn(() => host.resume({ id, additionalInputs: { b: 0 } }));
    yield* entered.operation;
    yield* stuck.halt();
    lease.ms = 20;
    expect(yield* host.database.write((sql) => new Claim(host.database, id).take(sql))).toBe(true);
    Object.assign(lease, times);
    yield* sleep(30);
    expect((yield* host.resume({ id, additionalInputs: { a: 1, b: 2 } })).status).toBe("completed");
  });

  story("deleting minds other names, and leaves no version behind", function* () {
    const host = yield* open();
    const { newHash: first } = yield* host.reload({ name: "p", source: adding(1) });
    const { newHash: structuralHash } = yield* host.reload({ name: "p", source: adding(2) });
    yield* host.setAlias({ name: "q", structuralHash });
    expect((yield* refusal(host.deletePipeline({ ref: "p" }))).message).toMatch(/: q$/);
    yield* host.setAlias({ name: "q", structuralHash: first });
    expect(yield* answerOf(host)).toBe(2);
    yield* host.deletePipeline({ ref: "p" });
    expect((yield* refusal(answerOf(host))).code).toBe("NotFound");
    expect((yield* host.versions({ name: "q" })).versions).toMatchObject([{ version: 2, structuralHash: first }]);
  });

  story("a pipeline whose module is gone is explained, listed and deleted", function* () {
    yield* (yield* open()).compile({ source: adding(1), name: "p" });
    const host = yield* open({});
    expect((yield* refusal(answerOf(host))).message).toMatch(/no longer compiles.*Same/);
    expect((yield* host.pipelines({})).pipelines).toMatchObject([{ aliases: ["p"], moduleCount: 1 }]);
    expect(yield* host.pipeline({ ref: "p" })).toMatchObject({ source: adding(1), unavailable: expect.any(String) });
    expect(yield* host.deletePipeline({ ref: "p" })).toEqual({ deleted: true });
  });

  story("files load all or nothing, and loading them again undoes no rollback", function* () {
    const host = yield* open();
    let text = adding(1);
    const file = (name, source = text) => ({
      name,
      source,
      *read() {
        return text;
      },
    });
    yield* refusal(host.load([file("p"), file("q", "out")]));
    expect((yield* host.pipelines({})).pipelines).toEqual([]);
    expect(yield* host.load([file("p")])).toEqual({ loaded: 1, skipped: 0 });
    text = adding(2);
    expect((yield* host.reload({ name: "p" })).version).toBe(2);
    yield* host.rollback({ name: "p" });
    expect(yield* (yield* open()).load([file("p")])).toEqual({ loaded: 0, skipped: 1 });
    expect(yield* answerOf(host)).toBe(1);
  });

  story("the store keeps within its limits", function* () {
    Object.assign(storeLimits, { spare: 2, names: 1, runs: 1, runSize: 1000 });
    const host = yield* open();
    yield* host.compile({ source: adding(0), name: "p" });
    for (const k of [1, 2, 3, 4]) yield* host.run({ source: adding(k), inputs: { n: 1 } });
    expect((yield* host.pipelines({})).pipelines).toHaveLength(3);
    expect((yield* refusal(host.compile({ source: adding(5), name: "q" }))).code).toBe("StoreFull");
    const { executionId: id } = yield* host.execute({ ref: "p" });
    expect((yield* refusal(host.execute({ ref: "p" }))).code).toBe("StoreFull");
    expect((yield* refusal(host.execute({ ref: "p", executionId: id }))).message).toMatch(/in use/);
    yield* host.deleteExecution({ id });
    const large = host.run({ source: "in a: String\nin b: Int\nout b", inputs: { a: "x".repeat(1000) } });
    expect((yield* refusal(large)).code).toBe("PayloadTooLarge");
    expect((yield* host.execute({ ref: "p" })).status).toBe("suspended");
  });
});
