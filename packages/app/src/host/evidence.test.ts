import { verifyExport } from "@earthcloud/trail/verify";
import { afterAll, expect, it, vi } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

const home = freshPath();
const host = await createHost({ home, env: {} });
const handle = vi.fn(() => ({ text: "On its way." }));
const other = await createHost({ home, env: {}, targets: [{ id: "agent:orders", intents: ["order_status"], handle }] });
const { url, key } = await host.serve({ port: 0 });
afterAll(() => Promise.all([host.close(), other.close()]));

const headers = { authorization: `Bearer ${key}`, "content-type": "application/json" };
async function call(path: string, body?: unknown) {
  const answer = await fetch(url + path, { method: body ? "POST" : "GET", headers, body: JSON.stringify(body) });
  return { status: answer.status, ...((await answer.json()) as any) };
}

/** Connects, and gives a way to read so many frames and hang up. */
async function stream(query: string, extra = {}) {
  const answer = await fetch(`${url}/v1/events/stream?${query}`, { headers: { ...headers, ...extra } });
  return async (count: number) => {
    let text = "";
    const frames = () =>
      text
        .split("\n\n")
        .slice(0, -1)
        .filter((frame) => frame.startsWith("id"));
    for await (const chunk of answer.body!.pipeThrough(new TextDecoderStream())) {
      text += chunk;
      if (frames().length >= count) break;
    }
    return frames().map((frame) => [
      Number(/^id: (.*)/.exec(frame)?.[1]),
      JSON.parse(/^data: (.*)/m.exec(frame)?.[1] ?? "{}").event_id,
    ]);
  };
}

const drafted = {
  event_id: "evt_01JK...",
  trail_id: "trail_conversation_abc",
  timestamp: "2025-11-08T20:15:30Z",
  request_id: "req_01HX...",
  glyphir_id: "gph_01HX...",
  realization_ids: ["rlz_zh_01"],
  context_links: { world: "funwae/buoychong", room: "product-design", message_id: "msg_4521" },
  quality: { confidence: 0.91, source: "llm:glyphd-2025-03" },
};

it("takes the protocol draft's event, and finds, proves and exports it", async () => {
  const payload = { note: "hello" };
  const { trail_event } = await call(`/v1/trails/${drafted.trail_id}/events`, { trail_event: drafted, payload });
  expect(trail_event).toMatchObject(drafted);
  expect((await call("/v1/events?world=funwae/buoychong&until=2025-11-09T00:00:00Z")).events).toEqual([trail_event]);
  expect((await call("/v1/events?room=other")).events).toEqual([]);
  expect(await call(`/v1/events/${drafted.event_id}`)).toEqual({ status: 200, trail_event, payload, erased: false });
  expect(await call(`/v1/proofs/inclusion?event_id=${drafted.event_id}`)).toEqual(
    await call("/v1/proofs/inclusion?index=0"),
  );
  const { verifier_key } = (await call("/v1/checkpoint")).checkpoint;
  for (const [query, checked] of [
    ["", 1],
    ["?payloads=false", 0],
  ] as const) {
    const file = await call(`/v1/trails/${drafted.trail_id}/export${query}`);
    expect(await verifyExport(file, verifier_key)).toMatchObject({ ok: true, payloads: { checked } });
  }
});

it.each([
  ["/v1/events/none", 404],
  ["/v1/trails/none/export", 404],
  ["/v1/events?since=yesterday", 400],
  ["/v1/events/stream?after=99999", 400],
  ["/v1/proofs/inclusion", 400],
])("answers %s with %i", async (path, status) => expect((await call(path)).status).toBe(status));

it("streams another host's events from now, and resumes from Last-Event-ID before `after`", async () => {
  const write = async (event_id: string, room = "live") =>
    (await other.trail.append({ event: { trail_id: "s", event_id, context_links: { room } } })).trail_event.index!;
  const start = await write("before");
  const live = await stream("room=live");
  const [a, , b] = [await write("a"), await write("elsewhere", "other"), await write("b")];
  expect(await live(3)).toEqual([
    [start, undefined],
    [a, "a"],
    [b, "b"],
  ]);
  expect(await (await stream("room=live&after=-1", { "last-event-id": String(a) }))(1)).toEqual([[b, "b"]]);
});

it("replays turns with their own clock and language, and neither writes nor dispatches", async () => {
  const say = (text: string, dispatch = false) =>
    other.turn({ request: { session_id: "r", turn: { text }, options: { canonical: false } }, dispatch });
  const erased = await say("Bonjour, pouvez-vous m'aider avec ce rapport ?");
  await say("ok");
  await say("Remind me in 5 minutes and again tomorrow.");
  const routed = await say("Where is my order?", true);
  await other.trail.erase({ event_id: erased.trail_event!.event_id });
  const before = await other.trail.checkpoint({});

  vi.setSystemTime("2031-01-01T00:00:00Z");
  const same = await other.trail.replay({ trail_id: "trail_r" }).finally(() => vi.useRealTimers());
  expect(same).toMatchObject({ replayed: 3, changed: [], failed: [], skipped: { erased: 1 } });
  const { changed } = await host.trail.replay({ event_id: routed.trail_event!.event_id });
  expect(changed[0]?.changes).toContainEqual(expect.objectContaining({ field: "route", before: "agent:orders" }));
  expect(handle).toHaveBeenCalledOnce();
  expect(await other.trail.checkpoint({})).toEqual(before);
});
