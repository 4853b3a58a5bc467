import { agent, transport, workflow } from "@earthcloud/config";
import { expect, it, onTestFinished } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { createHost, type HostOptions } from "../index.js";

async function serving(options: HostOptions) {
  const host = await createHost({ home: freshPath(), env: { EARTHCLOUD_LOG_LEVEL: "error" }, ...options });
  onTestFinished(() => host.close());
  const { url } = await host.serve({ port: 0, keys: { ["k".repeat(32)]: "Admin" } });
  const report = async (): Promise<any> => (await fetch(`${url}/metrics`)).json();
  return { host, url, report };
}

const ask = (text: string, more = {}) => ({ request: { turn: { text, ...more } } });

it("counts what agents do in workers, and keeps two hosts apart", async () => {
  const agents = [agent("realize", transport.worker("realize"))];
  const [{ host, url, report }, idle] = await Promise.all([
    serving({ config: workflow({ agents }) }),
    serving({ chain: [] }),
  ]);
  await host.turn(ask("Where is my order?", { lang: "en-GB" }));
  await host.turn(ask("Where is my order?", { lang: "en-GB" }));
  await host.turn({ request: { turn: { text: "zxq vlorp wug", lang: "en" }, options: { canonical: false } } });
  for (const path of ["/v1/blocks/mine", "/v1/blocks/yours", "/nowhere", "/%zz"])
    await (await fetch(url + path)).text();

  const seen = await report();
  expect(seen).toMatchObject({
    server: { requests_total: 4 },
    scheduler: { enabled: false },
    cache: { hits: 1, misses: 1, entries: 1, hitRate: 0.5, parts: { translation: { hits: 1 } } },
    turns: { total: 3, unknown: 1, intents: { order_status: 2, unknown: 1 }, languages: { en: 3 } },
    operations: { "parse.parse": { calls: 3, errors: 0 } },
  });
  expect(Object.values(seen.translators)).toMatchObject([{ calls: 1, translated: 1, cached: 1 }]);
  expect(seen.http.routes).toMatchObject({
    "GET /v1/blocks/{id}": { statuses: { 401: 2 } },
    unmatched: { requests: 2 },
  });
  expect(seen.operations["parse.parse"].latency_ms.p99).toBeGreaterThan(0);
  expect(await idle.report()).toMatchObject({ server: { requests_total: 0 }, turns: { total: 0 }, cache: { hits: 0 } });

  const scrape = await fetch(`${url}/metrics`, { headers: { accept: "text/plain" } });
  expect(scrape.headers.get("content-type")).toContain("text/plain; version=0.0.4");
  expect(await scrape.text()).toContain('earthcloud_turns_total{intent="order_status",language="en"} 2\n');
  const { paths } = (await (await fetch(`${url}/openapi.json`)).json()) as any;
  expect(Object.keys(paths["/metrics"].get.responses[200].content)).toEqual(["application/json", "text/plain"]);
});

it("counts a provider's failures", async () => {
  const down = {
    name: "down",
    serves: () => true,
    translate(): never {
      throw new Error("no");
    },
  };
  const { host, report } = await serving({ chain: ["own"], translators: [down] });
  await host.realize({
    glyphir_block: { glyphir_id: "g", surface: { text: "Hello.", lang: "en" } },
    target_langs: ["de"],
  });
  expect((await report()).translators).toMatchObject({ down: { calls: 1, errors: 1, translated: 0 } });
});
