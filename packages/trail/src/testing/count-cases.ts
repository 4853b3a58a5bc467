import assert from "node:assert/strict";
import { all, type Operation } from "effection";
import type { TrailHandlers } from "../log/use-trail.js";
import { assertFails, type ComplianceCase, openTrail } from "./harness.js";

const HOURS = { since: "2026-03-10T20:00:00+08:00", step_seconds: 3600, steps: 3 };

function* append(trail: TrailHandlers, events: object[]): Operation<void> {
  const usual = { trail_id: "a", type: "turn", timestamp: "2026-03-10T12:30:00Z" };
  yield* all(events.map((event) => trail.append({ event: { ...usual, ...event }, payload: {} })));
}

export const countCases: Record<string, ComplianceCase> = {
  *"turns are counted by step, language and intent, erased or not"(connect) {
    const trail = yield* openTrail(connect);
    assert.deepEqual(yield* trail.count(HOURS), { turns: [0, 0, 0], languages: [], intents: [] });
    yield* append(trail, [
      { timestamp: "2026-03-10T14:59:59.999Z", lang: "ZH_hant", intent: "__proto__" },
      { timestamp: "2026-03-10T11:59:59.999Z", lang: "en" },
      { timestamp: "2026-03-10T12:00:00Z", lang: "zh-CN", intent: "greet" },
      { timestamp: "2026-03-10T15:00:00Z", lang: "en" },
      { type: "vote", lang: "en" },
      { lang: "zh-CN", intent: "greet" },
      { timestamp: "2026-03-10T08:00:00-05:00" },
    ]);
    yield* trail.erase({ trail_id: "a" });
    assert.deepEqual(yield* trail.count(HOURS), {
      turns: [2, 1, 1],
      languages: [
        { name: "zh", counts: [2, 0, 1] },
        { name: "und", counts: [0, 1, 0] },
      ],
      intents: [
        { name: "greet", counts: [2, 0, 0] },
        { name: "__proto__", counts: [0, 0, 1] },
        { name: "unknown", counts: [0, 1, 0] },
      ],
    });
    yield* assertFails(trail.count({ ...HOURS, steps: 401 }), /^invalid_request: .*steps/);
  },

  *"counts are bounded, and take each event once, whoever wrote it and however many ask"(connect) {
    const [trail, other] = [yield* openTrail(connect), yield* openTrail(connect)];
    yield* append(
      trail,
      Array.from({ length: 2100 }, (_, n) => ({ intent: `intent_${n % 300}` })),
    );
    for (const { turns } of yield* all([trail.count(HOURS), trail.count(HOURS)])) assert.deepEqual(turns, [2100, 0, 0]);
    yield* append(other, [{ intent: "unknown" }]);
    const { turns, intents } = yield* trail.count(HOURS);
    assert.deepEqual(turns, [2101, 0, 0]);
    assert.deepEqual(
      [intents.length, intents[0], intents.at(-1)],
      [258, { name: "other", counts: [44 * 7, 0, 0] }, { name: "unknown", counts: [1, 0, 0] }],
    );
  },
};
