import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { read, serve } from "../fixtures/serve.js";

const page = mkdtempSync(join(tmpdir(), "earthcloud-page-"));
const script = "console.log('云');\n".repeat(200);
mkdirSync(join(page, "assets"));
writeFileSync(join(page, "index.html"), "<h1>Console</h1>");
writeFileSync(join(page, "assets", "main-ABC123.js"), script);
writeFileSync(join(page, ".stamp"), "");
afterAll(() => rmSync(page, { recursive: true }));

it("serves the page to anyone, beyond any rate limit, under a strict policy", async () => {
  const { url } = await serve({ console: page, rateLimit: { requestsPerMinute: 0.01, burst: 1 } });
  for (let n = 0; n < 3; n++) expect(await (await fetch(`${url}/?from=${n}`)).text()).toBe("<h1>Console</h1>");
  const { status, headers } = await fetch(url, { method: "HEAD" });
  expect(status).toBe(200);
  expect(Object.fromEntries(headers)).toMatchObject({
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-cache",
    "x-content-type-options": "nosniff",
    "x-frame-options": "DENY",
    "content-security-policy": expect.stringMatching(/^default-src 'none'.*frame-ancestors 'none'/),
  });
  expect(headers.get("content-security-policy")).not.toMatch(/unsafe|\*/);
  expect((await fetch(`${url}/v1/trails`)).status).toBe(401);
});

it.each([
  ["gzip, deflate, br", "br"],
  ["br;q=0, GZIP;q=0.5", "gzip"],
  ["*", "br"],
  ["identity", null],
])("answers Accept-Encoding: %s with %s", async (accepted, encoding) => {
  const { url } = await serve({ console: page, cors: { allowedOrigins: ["https://app.example"] } });
  const answer = await fetch(`${url}/assets/main-ABC123.js`, { headers: { "accept-encoding": accepted } });
  expect(answer.headers.get("content-encoding")).toBe(encoding);
  expect(answer.headers.get("vary")).toBe("Origin, Accept-Encoding");
  expect(answer.headers.get("cache-control")).toContain("immutable");
  expect(await answer.text()).toBe(script);
});

it("sends nothing to a browser whose copy is current", async () => {
  const { url } = await serve({ console: page });
  const etag = (await fetch(url)).headers.get("etag")!;
  expect((await fetch(url, { headers: { "if-none-match": etag } })).status).toBe(304);
  expect((await fetch(url, { headers: { "if-none-match": 'W/"older"' } })).status).toBe(200);
});

it("leads /dashboard to the page, and leaves other paths their JSON errors", async () => {
  const { url, send } = await serve({ console: page });
  for (const path of ["/dashboard", "/dashboard/"]) expect((await fetch(url + path)).url).toBe(`${url}/`);
  for (const path of ["/trails", "/assets/", "/assets/gone.js", "/.stamp"]) {
    expect(await read(send(path))).toMatchObject([404, { error: "NotFound" }]);
  }
  expect((await send("/", { method: "POST", body: "{}" })).status).toBe(405);
});

it("has no page unless given one, and does not start with a folder that holds none", async () => {
  const { send } = await serve();
  for (const path of ["/", "/dashboard"]) expect((await send(path)).status).toBe(404);
  await expect(serve({ console: join(page, "assets") })).rejects.toThrow(/'console'.*index\.html cannot be read/);
});
