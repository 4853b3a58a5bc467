import { Metrics } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import { expect, it } from "vitest";
import { prefersText } from "./accept.js";
import { prometheusText } from "./prometheus.js";
import { reportOf } from "./report.js";

it.each([
  [undefined, false],
  ["*/*", false],
  ["application/json, text/plain, */*", false],
  ["text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8", false],
  ["text/plain;q=0", false],
  ["text/plain", true],
  ["Text/Plain, */*", true],
  ["application/json;q=0.5, text/*", true],
  ["application/openmetrics-text;version=1.0.0,text/plain;version=0.0.4;q=0.5,*/*;q=0.1", true],
])("answers Accept: %s with text: %s", (accept, text) => {
  expect(prefersText(accept)).toBe(text);
});

it("sums named caches, takes further sections, and escapes labels", () => {
  const metrics = new Metrics(Object.values(instruments));
  metrics.record(instruments.cacheHits.name, 3, { cache: "translation" });
  metrics.record(instruments.cacheMisses.name, 1, { cache: 'a"b\\c\nd' });
  for (const entries of [9, 5]) metrics.record(instruments.cacheEntries.name, entries, { cache: "x", part: "y" });
  expect(prometheusText(metrics, reportOf(metrics, 1))).not.toContain("scheduler");
  metrics.sections.set("scheduler", () => ({ enabled: true, queuedCount: 4 }));
  const report = reportOf(metrics, 1);
  expect(report.cache).toMatchObject({ hitRate: 0.75, size: 5, parts: { translation: { hits: 3, hitRatio: 1 } } });
  expect(prometheusText(metrics, report).split("\n")).toEqual(
    expect.arrayContaining([
      "constellation_cache_hit_rate 0.75",
      "constellation_scheduler_queued_count 4",
      String.raw`earthcloud_cache_misses_total{cache="a\"b\\c\nd"} 1`,
    ]),
  );
});
