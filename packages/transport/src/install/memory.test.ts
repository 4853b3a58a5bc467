import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { run, sleep } from "effection";
import { expect, test } from "vitest";
import { echo } from "../compliance/harness.js";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { inprocessTransport, installRemoteAgent } from "../index.js";

test("weakness 7: a finished call leaves nothing in its caller's scope", () =>
  run(function* () {
    setFlagsFromString("--expose-gc");
    yield* installRemoteAgent(Compliance, inprocessTransport(Compliance, complianceAgent.handlers));
    const payloads: WeakRef<object>[] = [];
    for (let calls = 0; calls < 1000; calls++) payloads.push(new WeakRef((yield* echo({})) as object));
    yield* sleep(0);
    runInNewContext("gc")();
    expect(payloads.filter((payload) => payload.deref()).length).toBeLessThan(50);
  }));
