import { Metrics } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import { expect, it } from "vitest";
import { watchTurns } from "./history.js";

it("forgets what has left a range, and keeps it in the longer ones", () => {
  let now = Date.parse("2026-03-10T12:00:30Z");
  const metrics = new Metrics(Object.values(instruments));
  const history = watchTurns(metrics, () => now);
  metrics.record(instruments.turns.name, 1, { language: "en", intent: "greet" });
  metrics.record(instruments.turnDuration.name, 0.2);
  now += 59 * 60_000;
  expect(history.turns("hour")).toMatchObject({ since: "2026-03-10T12:00:00.000Z", turns: { 0: 1, 59: 0 } });
  expect(history.turns("hour").latency_ms?.mean).toBe(200);

  now += 60_000;
  metrics.record(instruments.turns.name, 1, { language: "zh", intent: "thank" });
  expect(history.turns("hour")).toMatchObject({ languages: [{ name: "zh" }], latency_ms: null });
  expect(history.turns("day").turns.slice(-3)).toEqual([1, 0, 1]);
  now += 7 * 86_400_000;
  expect(history.turns("week").intents).toEqual([]);
});
