// `/v1/parse` of `earthcloud serve` under load, with a durable trail and no canonical. Every answer is checked.
// Usage: npm run build && npm run bench -- app/bench/load [ratio | saturated | soak MINUTES]
//   ratio      beside a bare node:http echo, taking turns. On a busy machine, trust the processor time more than the rate.
//   saturated  its latency at a modest rate, alone and while other callers keep the translator full.
//   soak       the server's memory under full load. It runs only when named.
// With CPU_PROF_DIR set, the servers leave their profiles there.
import { loadavg } from "node:os";
import { scaled } from "../../../scripts/bench/measure.js";
import { type Row, report } from "../../../scripts/bench/report.js";
import { drive, during, type Load, percentile } from "./load/client.js";
import { type Server, startEcho, startHost } from "./load/servers.js";
import { plainTurns, texts, translations, turnsWithIds } from "./load/turns.js";

const [CONNECTIONS, ROUNDS, ROUND_SECONDS] = [64, scaled(5), 1.5];
const RECORDED = '"trail_event"';

function fullLoad({ port }: Server, seconds: number, next: () => Buffer, expected = RECORDED): Promise<number[]> {
  return drive({ port, connections: CONNECTIONS, next: during(seconds, next), expected });
}

/** Every text once, so that each language is loaded and the code is compiled. */
async function warmUp({ port }: Server): Promise<void> {
  const turn = plainTurns();
  let left = scaled(texts.length);
  await drive({ port, connections: CONNECTIONS, next: () => (left-- > 0 ? turn() : undefined), expected: RECORDED });
}

async function ratio(host: Server): Promise<void> {
  const echo = await startEcho();
  const cases = [
    { name: "node:http echo", server: echo, next: plainTurns(), expected: '"turn"' },
    { name: "/v1/parse", server: host, next: plainTurns() },
    { name: "/v1/parse, request and session ids", server: host, next: turnsWithIds() },
  ].map((each) => ({ ...each, rates: [] as number[], costs: [] as number[] }));
  try {
    for (let round = -1; round < ROUNDS; round++) {
      for (const { server, next, expected, rates, costs } of cases) {
        const [before, began] = [await server.usage(), performance.now()];
        const { length } = await fullLoad(server, ROUND_SECONDS, next, expected);
        if (round < 0) continue;
        rates.push((length * 1000) / (performance.now() - began));
        costs.push(((await server.usage()).cpu - before.cpu) / length);
      }
    }
  } finally {
    await echo.stop();
  }
  const [bare, ...ours] = cases as [(typeof cases)[number], ...typeof cases];
  for (const { name, rates, costs } of ours) {
    const beside = (own: number[], theirs: number[]): Pick<Row, "what" | "ours" | "peer" | "theirs"> => ({
      what: name,
      ours: percentile(own, 50),
      peer: bare.name,
      theirs: percentile(theirs, 50),
    });
    report({ ...beside(rates, bare.rates), unit: "requests/s", target: { of: "ratio", atLeast: 0.04 } });
    report({ ...beside(costs, bare.costs), unit: "CPU µs a request" });
  }
}

async function saturated({ port }: Server): Promise<void> {
  const seconds = scaled(10);
  const [turn, translation] = [plainTurns(), translations()];
  const parses = (): Promise<number[]> =>
    drive({ port, connections: 8, pauseMs: 40, next: during(seconds, turn), expected: RECORDED });
  const translating = (next: Load["next"], connections: number): Promise<number[]> =>
    drive({ port, connections, next, expected: '"method":"translation"' });
  await translating(during(1, translation), 2);
  const alone = await parses();
  const [beside, translated] = await Promise.all([parses(), translating(during(seconds, translation), CONNECTIONS)]);
  console.log(`${beside.length} parses and ${translated.length} translations in ${seconds} s`);
  for (const percent of [50, 99]) {
    report({
      what: `/v1/parse while translations wait, p${percent}`,
      unit: "ms",
      ours: percentile(beside, percent),
      peer: "without them",
      theirs: percentile(alone, percent),
      target: percent === 99 ? { of: "ours", atMost: 50 } : undefined,
    });
  }
}

async function soak(host: Server, minutes: number): Promise<void> {
  const [plain, withIds] = [plainTurns(), turnsWithIds()];
  // RSS rises and falls with each full collection, so it is judged by its peak.
  const samples = { "Peak RSS": [] as number[], "Live heap": [] as number[] };
  let [sent, answered] = [0, 0];
  for (let minute = 1; minute <= minutes; minute++) {
    answered += (await fullLoad(host, 60, () => (sent++ % 2 ? plain() : withIds()))).length;
    const usage = await host.usage(true);
    const [rss, heap] = [usage.rss / 2 ** 20, usage.heapUsed / 2 ** 20];
    samples["Peak RSS"].push(usage.peak / 2 ** 20);
    samples["Live heap"].push(heap);
    console.log(`minute ${minute}: ${answered} turns, RSS ${rss.toFixed(1)} MiB, live heap ${heap.toFixed(1)} MiB`);
  }
  for (const [name, sizes] of Object.entries(samples)) {
    report({
      what: `${name} under load, minute ${sizes.length}`,
      unit: "MiB",
      ours: sizes.at(-1) as number,
      peer: "minute 2",
      theirs: sizes[1] as number,
      target: { of: "ratio", atMost: 1.1 },
    });
  }
}

const [mode, minutes = "10"] = process.argv.slice(2);
if (mode && !["ratio", "saturated", "soak"].includes(mode)) throw new Error(`There is no mode "${mode}".`);
if (!(Number(minutes) >= 3)) throw new Error("A soak takes 3 minutes or more.");
const host = await startHost();
try {
  await warmUp(host);
  if (!mode || mode === "ratio") await ratio(host);
  if (!mode || mode === "saturated") await saturated(host);
  if (mode === "soak") await soak(host, Number(minutes));
} finally {
  await host.stop();
}
console.log(`${texts.length} different turns; load average ${loadavg()[0]?.toFixed(1)}`);
