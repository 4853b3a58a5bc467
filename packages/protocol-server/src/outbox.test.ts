import { agent, implementAgent, operation, reportProgress } from "@earthcloud/agent";
import { executeRequest, initializeRequest } from "@earthcloud/protocol";
import { createQueue, run, sleep, spawn, withResolvers } from "effection";
import { expect, test } from "vitest";
import { createProtocolServer } from "./index.js";

const lab = implementAgent(agent("lab", { count: operation<number, void>() }), {
  *count(times) {
    for (let step = 0; step < times; step++) yield* reportProgress(step);
  },
});
const execute = (id, operation, times = 0) =>
  executeRequest(id, { executionId: "e", taskId: "root", operation, args: [times], progressToken: id });

/** Sends these requests as a host that reads nothing at first. */
function* deaf(requests) {
  const [input, reading, sent] = [createQueue<unknown, void>(), withResolvers<void>(), [] as any[]];
  let taken = 0;
  input.add(initializeRequest(1, { protocolVersion: "1.0", agentId: "lab", capabilities: { methods: [] } }));
  for (const request of requests) input.add(request);
  function next() {
    taken++;
    return input.next();
  }
  yield* spawn(() =>
    createProtocolServer(lab).use({
      *receive() {
        return { next };
      },
      *send(message) {
        yield* reading.operation;
        sent.push(message);
      },
    }),
  );
  yield* sleep(0);
  const takenWhileDeaf = taken;
  reading.resolve();
  yield* sleep(0);
  return { takenWhileDeaf, sent };
}

test("[WIRE-32] weakness 11: no more requests are read while 1,000 answers wait, and none is lost", () =>
  run(function* () {
    const { takenWhileDeaf, sent } = yield* deaf(Array.from({ length: 3000 }, (_, id) => execute(`${id}`, "missing")));
    expect(takenWhileDeaf).toBeLessThan(1010);
    expect(sent).toHaveLength(3001);
  }));

test("[WIRE-32] weakness 11: progress is dropped while 10,000 reports wait, but the answer is not", () =>
  run(function* () {
    const { sent } = yield* deaf([execute("a", "count", 12_000)]);
    expect(sent).toHaveLength(10_002);
    expect(sent.at(-1)).toMatchObject({ id: "a", result: { ok: true } });
  }));
