// The Trails screen in Chromium, on stores of 100,000 events, beside the same steps on a store of 1,000.
// Events are really appended, so that their proofs hold. Usage: npm run bench -- console-trails
import type { Page } from "playwright-core";
import { type Site, startConsole } from "../src/console/fixtures/browser.js";

const WHOLE_TURNS = 2000;
const SCROLLS = 120;

/** The latest events, which are the ones scrolled through, hold a whole turn. The others hold its request. */
async function fill(site: Site, count: number, trailOf: (n: number) => string): Promise<void> {
  const request = { turn: { text: "Please book a table for two in Paris tomorrow at 7pm." } };
  const { glyphir_block } = await site.client.parse({ request: { ...request, options: { write_trail: false } } });
  for (let from = 0; from < count; from += 500) {
    const appends = Array.from({ length: 500 }, (_, step) => {
      const event = { trail_id: trailOf(from + step), type: "turn", lang: "en", intent: "book" };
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

async function measure(count: number, shape: "one trail" | "a trail each"): Promise<object> {
  const site = await startConsole();
  try {
    const single = shape === "one trail";
    await fill(site, count, (n) => (single ? "long" : `trail_${n}`));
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
    const scrolled = await page.evaluate<object>(scrolling(single ? -1 : 1));
    return {
      events: count,
      shape,
      "open ms": opening,
      ...scrolled,
      "calls at once": atOnce,
      "heap MB": await heapMb(page),
    };
  } finally {
    await site.close();
  }
}

const results = [];
for (const shape of ["one trail", "a trail each"] as const) {
  for (const count of [1000, 100_000]) results.push(await measure(count, shape));
}
console.table(results);
