import { statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

const home = freshPath();
const host = await createHost({
  home,
  env: {},
  targets: [{ id: "agent:orders", intents: ["order_status"], handle: async () => ({ text: "On its way." }) }],
});
const { url, key } = await host.serve({ port: 0 });
afterAll(() => host.close());

async function call(path: string, body?: unknown, method = body === undefined ? "GET" : "POST") {
  const answer = await fetch(url + path, {
    method,
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
    body: typeof body === "string" || body instanceof Buffer ? body : JSON.stringify(body),
  });
  return { status: answer.status, ...((await answer.json()) as any) };
}

const size = async () => (await call("/v1/checkpoint")).checkpoint.size;
const quick = (text: string, fields = {}) => ({
  request: { turn: { text }, options: { canonical: false }, ...fields },
});

it("keeps its own key to its owner, and is ready", async () => {
  expect(statSync(join(home, "api-key.json")).mode & 0o777).toBe(0o600);
  expect((await fetch(`${url}/health/ready`)).status).toBe(200);
});

it("does a whole turn, whose block can be fetched, routed and realized", async () => {
  const turn = await call("/v1/turn", {
    request: { turn: { text: "请帮我总结一下这份报告。", target_langs: ["en", "sw"] } },
  });
  expect(turn).toMatchObject({
    glyphir_block: { surface: { script: "Hans" }, meaning: { intent: { kind: "summarize_content" } } },
    realization_result: {
      realizations: [{ lang: "en", text: expect.stringContaining("report") }],
      unavailable: [{ lang: "sw" }],
    },
  });
  const { glyphir_block } = await call(`/v1/blocks/${turn.glyphir_block.glyphir_id}`);
  expect(glyphir_block).toEqual(turn.glyphir_block);
  expect((await call("/v1/route", { glyphir_block })).routing).toEqual(turn.routing);
  const { realization_result } = await call("/v1/realize", { glyphir_block, target_langs: ["zh-TW"] });
  expect(realization_result.realizations[0].text).toContain("報告");
});

it("[HTTP-29] dispatches to the user's targets and to its own", async () => {
  expect((await call("/v1/turn", { ...quick("Where is my order?"), dispatch: true })).reply.text).toBe("On its way.");
  const { reply } = await call("/v1/turn", { ...quick('Translate into Chinese: "I like coffee."'), dispatch: true });
  expect(reply).toMatchObject({ target: "agent:translator", text: expect.stringContaining("咖啡") });
});

it("answers a repeat from the store, refuses other content, and is gone after erasure", async () => {
  const body = quick("Thanks a lot", { request_id: "req_again" });
  const before = await size();
  const [first, raced] = await Promise.all([call("/v1/turn", body), call("/v1/turn", body)]);
  expect([raced, await call("/v1/turn", body), await size()]).toEqual([first, first, before + 1]);
  expect((await call("/v1/turn", quick("Other", { request_id: "req_again" }))).status).toBe(409);
  expect((await call(`/v1/payloads?event_id=${first.trail_event.event_id}`, undefined, "DELETE")).erased).toBe(1);
  expect((await call("/v1/turn", body)).status).toBe(410);
  expect((await call(`/v1/blocks/${first.glyphir_block.glyphir_id}`)).status).toBe(410);
  expect((await host.trail.verify()).ok).toBe(true);
});

it("takes other systems' events, and pages through them", async () => {
  const path = `/v1/trails/${encodeURIComponent("world/房间")}/events`;
  for (const type of ["a", "b", "c"]) await call(path, { trail_event: { type } });
  const page = await call(`${path}?limit=2`);
  const rest = await call(`${path}?cursor=${page.next_cursor}`);
  expect([...page.events, ...rest.events].map(({ type }) => type)).toEqual(["a", "b", "c"]);
  expect((await call(`/v1/proofs/inclusion?index=${rest.events[0].index}`)).hashes.length).toBeGreaterThan(0);
  expect((await call(`${path}?limit=many`)).error_description).toContain("'limit'");
});

it("keeps a NUL in the text", async () => {
  const { glyphir_block } = await call("/v1/parse", quick("one\0two"));
  expect((await call(`/v1/blocks/${glyphir_block.glyphir_id}`)).glyphir_block.surface.text).toBe("one\0two");
});

describe("bad input is named, and writes nothing", () => {
  it.each([
    ["{oops", 400, "JSON"],
    ["[]", 400, "object"],
    [Buffer.of(0x22, 0xff, 0x22), 400, "UTF-8"],
    [{}, 400, "Missing 'request'"],
    [quick(""), 400, "'request.turn.text'"],
    [quick("\ud800"), 400, "'request.turn.text'"],
    [quick("a".repeat(100_001)), 400, "'request.turn.text'"],
    [{ request: { turn: { text: "a", lang: "xx" } } }, 400, "'request.turn.lang'"],
    [{ request: { turn: { text: "a", target_langs: ["xx"] } } }, 400, "'request.turn.target_langs[0]'"],
    [quick("a", { options: { time_zone: "Mars/Base" } }), 400, "'request.options.time_zone'"],
    [`{"request":${"[".repeat(50_000)}${"]".repeat(50_000)}}`, 400, "nested"],
    [`"${"a".repeat(17 * 2 ** 20)}"`, 413, "16 MiB"],
  ])("case %#", async (body, status, named) => {
    const before = await size();
    expect(await call("/v1/turn", body)).toEqual({
      status,
      error: expect.any(String),
      error_description: expect.stringContaining(named),
      requestId: expect.any(String),
    });
    expect(await size()).toBe(before);
  });
});

it("refuses calls once closed", async () => {
  const other = await createHost({ home: freshPath() });
  await other.close();
  await expect(other.turn(quick("Hi"))).rejects.toMatchObject({ code: "unavailable" });
});
