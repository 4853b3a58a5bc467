// The rules that no package's own tests check.
import { Effects, implementAgent, invoke } from "@earthcloud/agent";
import { Parse, Realize } from "@earthcloud/contracts";
import { GlyphRequest, validate } from "@earthcloud/glyphir";
import { buildTrailEvent } from "@earthcloud/glyphir/testing";
import { createParse } from "@earthcloud/parse";
import { createRealize } from "@earthcloud/realize";
import { parseTurn } from "@earthcloud/turn";
import { run } from "effection";
import { afterEach, expect, test, vi } from "vitest";

afterEach(() => void vi.unstubAllEnvs());

const parse = (text: string, options = {}, turn = {}): Promise<any> =>
  run(function* () {
    yield* implementAgent(Parse, createParse()).install();
    return (yield* invoke(Parse.parse({ request: { turn: { text, ...turn }, options } }))).glyphir_block;
  });

/** A real parser, a realizer that has no translator, and a trail that gives each event back. */
const take = (request: any): Promise<any> =>
  run(function* () {
    yield* implementAgent(Parse, createParse()).install();
    yield* implementAgent(Realize, createRealize({ chain: [] })).install();
    yield* Effects.around({
      *dispatch([id, data]: any, next) {
        if (id !== "trail.append") return yield* next(id, data);
        return { trail_event: buildTrailEvent(data.event), erased: false, repeated: false };
      },
    });
    return yield* parseTurn({ request });
  });

async function resolved(text: string, type: string, options = {}) {
  const { segments } = await parse(text, options);
  return segments[0].slots.find((slot) => slot.type === type && slot.name === type)?.resolved;
}

test.each(["zh_CN", "ZH-cn", "cmn-CN"])("[GLY-6] %s is read as zh-CN", async (lang) => {
  expect((await parse("你好", {}, { lang })).surface.lang).toBe("zh-CN");
});

const nested = (levels: number) => Array.from({ length: levels }).reduce((inner) => [inner], 0);

test.each([
  ["a text", 100_000, (n) => ({ turn: { text: "a".repeat(n) } })],
  ["a name", 256, (n) => ({ turn: { text: "a" }, request_id: "a".repeat(n) })],
  ["languages", 64, (n) => ({ turn: { text: "a", target_langs: Array(n).fill("en") } })],
  ["nesting", 64, (n) => ({ turn: { text: "a" }, own: nested(n - 1) })],
])("[GLY-8] %s may reach %d, and no more", (_what, limit, request) => {
  expect(validate(GlyphRequest, request(limit))).toEqual(request(limit));
  expect(() => validate(GlyphRequest, request(limit + 1))).toThrow(
    expect.objectContaining({ code: "invalid_request" }),
  );
});

test("[GLY-14] [GLY-16] the surface is untouched, and its segments follow one another", async () => {
  const text = "  Cafe\u0301 ｆｕｌｌ 🎉 is open.\r\n\r\nIs it\u00a0far?\t明天见。 ";
  const { surface, segments } = await parse(text);
  expect(surface.text).toBe(text);
  expect(new Set(segments.map(({ segment_id }) => segment_id)).size).toBe(3);
  const edges = segments.flatMap(({ span }) => [span.start, span.end]);
  expect(edges).toEqual(edges.toSorted((a, b) => a - b));
});

test("[GLY-18] [GLY-19] a request gives the same block again, which names its version and its model", async () => {
  const block = async () => {
    const { glyphir_id, request_id, session_id, ...rest } = await parse("Wake me in two hours.", {
      now: "2031-05-04T10:00:00Z",
    });
    return rest;
  };
  const first = await block();
  await parse("明天北京会下雨吗？");
  expect(await block()).toEqual(first);
  expect(first).toMatchObject({
    glyphir_version: "0.1",
    provenance: { intent: { model: expect.stringMatching(/./), version: expect.stringMatching(/./) } },
  });
});

test.each([
  ["datetime", "Call me on 4 May 2031.", "2031-05-04"],
  ["duration", "The film lasts 20 minutes.", "PT20M"],
  ["number", "The crate holds 42 apples.", 42],
  ["money", "It costs €30.", { amount: 30, currency: "EUR" }],
  ["email", "Write to ann@EXAMPLE.org now.", "ann@example.org"],
  ["url", "Open https://EXAMPLE.org/a now.", "https://example.org/a"],
  ["phone", "Ring +1 202-555-0143 now.", "+12025550143"],
])("[GLY-22] a %s is named by its type and resolved", async (type, text, value) => {
  expect(await resolved(text, type)).toEqual(value);
});

test.each([
  [undefined, /^2031-05-05T09:00:00(Z|\+00:00)$/],
  ["Asia/Tokyo", /^2031-05-06T09:00:00\+09:00$/],
])("[GLY-23] tomorrow is counted in the zone %s, not the machine's", async (time_zone, expected) => {
  vi.stubEnv("TZ", "Pacific/Kiritimati");
  expect(new Date("2031-05-04T23:00:00Z").getDate()).toBe(5);
  const options = { now: "2031-05-04T23:00:00Z", time_zone };
  expect(await resolved("Call me tomorrow at 9 am.", "datetime", options)).toMatch(expected);
});

test("[GLY-25] an unknown intent keeps its ranking", async () => {
  const { kind, alternatives } = (await parse("The river froze early that winter.")).meaning.intent;
  const confidences = alternatives.map(({ confidence }) => confidence);
  expect(kind).toBe("unknown");
  expect(confidences.length).toBeGreaterThan(1);
  expect(confidences).toEqual(confidences.toSorted((a, b) => b - a));
});

test("[GLY-29] each language is either realized or unavailable", async () => {
  const { glyphir_block, realization_result } = await take({
    turn: { text: "Good morning, everyone.", target_langs: ["de", "en"] },
  });
  expect(realization_result).toMatchObject({
    glyphir_id: glyphir_block.glyphir_id,
    realizations: [{ lang: "en" }],
    unavailable: [{ lang: "de", reason: expect.stringContaining("German") }],
  });
});

test.each([undefined, "desk"])(
  "[GLY-39] the event links the turn's objects, with the trail_id %s",
  async (trail_id) => {
    const context_links = { world: "shop", room: "till", message_id: "m1" };
    const turn = { text: "Good morning, everyone.", target_langs: ["en"] };
    const { glyphir_block, realization_result, trail_event } = await take({ turn, trail_id, context_links });
    const { request_id, session_id, glyphir_id } = glyphir_block;
    expect(trail_event).toMatchObject({
      request_id,
      session_id,
      glyphir_id,
      context_links,
      realization_ids: [realization_result.realizations[0].realization_id],
      trail_id: trail_id ?? `trail_${session_id}`,
    });
  },
);
