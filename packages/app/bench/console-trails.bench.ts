// The Trails screen in Chromium, on stores of 100,000 events, beside the same steps on a store of 1,000.
// Usage: npm run bench -- console-trails [FOLDER]. The stores are kept in FOLDER, if one is given, for the next run.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { useSqlite } from "@earthcloud/database/sqlite";
import { run } from "effection";
import type { Page } from "playwright-core";
import { scaled } from "../../../scripts/bench/measure.js";
import { report, skip } from "../../../scripts/bench/report.js";
import { scratchFolder } from "../../../scripts/bench/scratch.js";
import { find } from "../../../scripts/servers.js";
import { type Site, startConsole } from "../src/console/fixtures/browser.js";

const WHOLE_TURNS = 2000;
const SCROLLS = scaled(80, 5);
const [FEW, MANY] = [1000, scaled(100_000, 1000)];

type Shape = "one trail" | "a trail each";
type Scrolled = Record<"rows" | "elements" | "long tasks" | "longest ms", number>;
type Figures = Scrolled & Record<"open ms" | "calls at once" | "heap MB", number>;

/** Really appends, so that the proofs hold. The latest events, which are the ones scrolled through, hold a whole turn. */
async function fill(site: Site, count: number): Promise<void> {
  const request = { turn: { text: "Please book a table for two in Paris tomorrow at 7pm." } };
  const { glyphir_block } = await site.client.parse({ request: { ...request, options: { write_trail: false } } });
  const { size } = (await site.client.trail.checkpoint()).checkpoint;
  for (let from = size; from < count; from += 500) {
    const appends = Array.from({ length: Math.min(500, count - from) }, (_, step) => {
      const event = { trail_id: "long", type: "turn", lang: "en", intent: "book" };
      const whole = from + step >= count - WHOLE_TURNS;
      return site.host.trail.append({ event, payload: { request, ...(whole && { glyphir_block }) } });
    });
    await Promise.all(appends);
  }
}

/** Scrolls a screenful every 50 ms, and notes the most elements, the most calls at once and every task of over 50 ms. */
const scrolling = (direction: number): string => `(async () => {
  const tasks = [];
  new PerformanceObserver((found) => tasks.push(...found.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
  const list = document.querySelector(".trail-scroller");
  const place = () => Number(list.querySelector("li").ariaPosInSet);
  const from = place();
  let elements = 0;
  for (let step = 0; step < ${SCROLLS}; step++) {
    list.scrollBy(0, ${direction} * list.clientHeight);
    await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 50));
    elements = Math.max(elements, document.querySelectorAll("*").length);
  }
  return { rows: Math.abs(place() - from), elements, "long tasks": tasks.length, "longest ms": Math.max(0, ...tasks) };
})()`;

async function heapMb(page: Page): Promise<number> {
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("HeapProfiler.collectGarbage");
  return Math.round((await devtools.send("Runtime.getHeapUsage")).usedSize / 1e5) / 10;
}

/** Gives each event a trail of its own. That spoils the proofs, which the list of conversations does not check. */
async function splitTrail(home: string): Promise<void> {
  await run(function* () {
    const db = yield* useSqlite(join(home, "earthcloud.db"));
    const body = "json_set(body, '$.trail_id', 'trail_' || idx, '$.seq', 0)";
    yield* db.write((sql) =>
      sql.run(`UPDATE trail_events SET trail_id = 'trail_' || idx, seq = 0, body = ${body}`, []),
    );
  });
}

async function measure(home: string, count: number, shape: Shape): Promise<Figures> {
  const site = await startConsole({ home });
  try {
    const single = shape === "one trail";
    await fill(site, count);
    const page = await site.open("/");
    const calls = new Set<unknown>();
    let atOnce = 0;
    page.on("request", (call) => {
      if (call.url().includes("/v1/")) atOnce = Math.max(atOnce, calls.add(call).size);
    });
    page.on("response", (answer) => calls.delete(answer.request()));
    page.on("requestfailed", (call) => calls.delete(call));
    const started = performance.now();
    await page.evaluate(`location.hash = "#/trails${single ? "/long" : ""}"`);
    await page.waitForSelector(
      single ? `[aria-posinset="${count}"] [data-verdict=verified]` : ".trail-result [lang=en]",
    );
    const opening = Math.round(performance.now() - started);
    const scrolled = await page.evaluate<Scrolled>(scrolling(single ? -1 : 1));
    const figures = { "open ms": opening, ...scrolled, "calls at once": atOnce, "heap MB": await heapMb(page) };
    console.log({ events: count, shape, ...figures });
    return figures;
  } finally {
    await site.close();
  }
}

async function measureShapes(count: number): Promise<Record<Shape, Figures>> {
  const [home, split] = [join(process.argv[2] ?? scratchFolder(), String(count)), scratchFolder()];
  const single = await measure(home, count, "one trail");
  cpSync(home, split, { recursive: true });
  await splitTrail(split);
  return { "one trail": single, "a trail each": await measure(split, count, "a trail each") };
}

if (find("chromium")) {
  const [many, few] = [await measureShapes(MANY), await measureShapes(FEW)];
  for (const shape of ["one trail", "a trail each"] as const) {
    for (const [name, unit] of [
      ["open ms", "ms to open"],
      ["elements", "elements"],
      ["heap MB", "MB"],
    ] as const) {
      const what = `Trails screen, ${MANY} events, ${shape}`;
      report({ what, unit, ours: many[shape][name], peer: `${FEW} events`, theirs: few[shape][name] });
    }
  }
} else {
  skip("the Trails screen", "Chromium is not installed");
}
