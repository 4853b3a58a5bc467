import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { createClient } from "@earthcloud/client";
import { agent, target, transport, workflow } from "@earthcloud/config";
import { expect, it, onTestFinished, vi } from "vitest";
import { freshPath } from "../../fixtures/home.js";
import { createHost, type HostOptions } from "../../index.js";

const token = "k".repeat(32);
const sum = (counts) => counts.reduce((a, b) => a + b);
const ask = (text, lang, options = {}) => ({
  request: { turn: { text, lang }, options: { canonical: false, ...options } },
});
const hello = (lang) => ({
  glyphir_block: { glyphir_id: "g", surface: { text: "Hello.", lang: "en" } },
  target_langs: [lang],
});

async function serving(options: HostOptions) {
  const host = await createHost({ home: freshPath(), env: {}, chain: [], ...options });
  onTestFinished(() => host.close());
  const { url } = await host.serve({ port: 0, keys: { [token]: "ReadOnly" }, logLevel: "silent" });
  const { stats } = createClient({ url, token });
  const part = async (name) =>
    Object.values(await stats.agents())
      .flat()
      .find((each) => each.name === name);
  return { host, url, stats, part };
}

it("counts the host's own turns with their latency, and the trail's across a restart", async () => {
  const home = freshPath();
  const { host, stats, url } = await serving({ home });
  await host.turn(ask("Where is my order?", "en-GB"));
  await host.turn(ask("谢谢你", "zh-CN", { write_trail: false }));
  const own = await stats.turns({ source: "host", range: "day" });
  expect(own).toMatchObject({ steps: 48, languages: [{ name: "en" }, { name: "zh" }] });
  expect(own.latency_ms?.p50).toBeGreaterThan(0);
  for (const path of ["turns", "agents"]) expect((await fetch(`${url}/v1/stats/${path}`)).status).toBe(401);
  await expect(stats.turns({ range: "year" as never })).rejects.toThrow(/range/);
  await host.close();

  const again = await serving({ home });
  const stored = await again.stats.turns();
  expect(stored).toMatchObject({ languages: [{ name: "en" }], intents: [{ name: "order_status" }] });
  expect([sum(stored.turns), sum((await again.stats.turns({ source: "host" })).turns)]).toEqual([1, 0]);
});

it("tells what is untried, refused, failing or cut off by its breaker, and no secret", async () => {
  const down = createServer((_, answer) => answer.writeHead(400).end("{}")).listen(0, "127.0.0.1");
  onTestFinished(() => void down.close());
  await vi.waitUntil(() => down.address());
  const address = `127.0.0.1:${(down.address() as any).port}`;
  const broken = {
    id: "agent:shop.orders",
    intents: ["order_status"],
    handle: () => Promise.reject(new Error("hush")),
  };
  const env = { EARTHCLOUD_DEEPL_API_KEY: "hush", EARTHCLOUD_DEEPL_URL: `http://${address}` };
  const { host, stats, part } = await serving({ chain: ["deepl", "offline"], env, targets: [broken] });
  for (const name of ["parse", "deepl", "model-en-zh", broken.id])
    expect(await part(name)).toMatchObject({ calls: 0, last: null, breaker_open: false });

  await expect(host.trail.list({ of: "events", cursor: "x" })).rejects.toThrow();
  expect(await part("trail")).toMatchObject({ place: "host", errors: 1, last: { outcome: "refused" } });
  await host.realize(hello("de"));
  expect(await part("deepl")).toMatchObject({ errors: 1, last: { outcome: "error" }, breaker_open: false });
  for (let n = 0; n < 3; n++) {
    await host.realize(hello("de"));
    await host.turn({ ...ask("Where is my order?", "en"), dispatch: true });
  }
  expect(await part("deepl")).toMatchObject({ breaker_open: true });
  expect(await part(broken.id)).toMatchObject({ kind: "target", errors: 3, breaker_open: true });
  expect(JSON.stringify(await stats.agents())).not.toMatch(/hush|127\.0/);
});

it("closes a breaker's record with the call that succeeds", async () => {
  let works = false;
  const flaky = {
    name: "flaky",
    serves: () => true,
    *translate() {
      if (!works) throw new Error("no");
      return [{ text: "Hallo." }];
    },
  };
  const { host, part } = await serving({ chain: ["own"], translators: [flaky] });
  for (let n = 0; n < 3; n++) await host.realize(hello("de"));
  expect(await part("flaky")).toMatchObject({ breaker_open: true });
  works = true;
  const clock = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 31_000);
  await host.realize(hello("de")).finally(() => clock.mockRestore());
  expect(await part("flaky")).toMatchObject({ calls: 4, errors: 3, last: { outcome: "ok" }, breaker_open: false });
});

it("follows the connection to a child process", async () => {
  const module = fileURLToPath(new URL("../../config/fixtures/orders.js", import.meta.url));
  const config = workflow({
    agents: [agent("orders", transport.stdio("earthcloud", ["agent", module]))],
    targets: [target.agent({ id: "agent:orders", intents: ["order_status"], agent: "orders" })],
  });
  const { host, part } = await serving({ config });
  expect(await part("orders")).toMatchObject({ place: "stdio", connected: true, last: null });
  const { reply } = await host.turn({ ...ask("Where is my order?", "en"), dispatch: true });
  process.kill(Number(/from (\d+)/.exec(reply?.text ?? "")?.[1]), "SIGKILL");
  await expect.poll(() => part("orders"), { interval: 10 }).toMatchObject({ connected: false, calls: 1 });
  await expect.poll(() => part("orders"), { timeout: 20_000 }).toMatchObject({ connected: true });
});
