import type { GlyphBlock, Slot } from "@earthcloud/glyphir";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import { expect, it } from "vitest";
import { createRealize, type RealizeOptions } from "../index.js";
import { fakeTranslator } from "../testing/index.js";
import { builtInLibrary } from "./library.js";
import { PARAPHRASES } from "./paraphrases.js";

const templates = [
  { intent: "shipped", lang: "en", text: "It is on its way." },
  { intent: "shipped", lang: "en", tone: "formal", text: "Your order has been dispatched." },
  {
    intent: "shipped",
    lang: "de",
    text: "{n, plural, one {Ein Paket} other {{n} Pakete}} für {money}, um {at, time, short} am {at}.",
  },
  { intent: "shipped", lang: "zh-CN", text: "已发货给{who}，需要{takes}。" },
  { intent: "thank", lang: "de", text: "Gern geschehen." },
  { intent: "goodbye", lang: "de", text: "Tschüss.", paraphrase: true },
];

async function realize(glyphir_block: GlyphBlock, to: string, chain: RealizeOptions["chain"] = [{ templates }]) {
  const { realization_result } = await run(() =>
    createRealize({ chain }).realize({ glyphir_block, target_langs: [to] }),
  );
  return { ...realization_result.realizations[0], ...realization_result.unavailable[0] };
}

const meant = (kind: string, slots: Slot[] = [], formality?: string): GlyphBlock => ({
  glyphir_id: "g",
  meaning: { intent: { kind }, tone: { formality } },
  segments: [{ segment_id: "s", slots }],
});

it("realizes a block without text by intent, language and tone", async () => {
  expect(await realize(meant("shipped"), "en-GB")).toMatchObject({ text: "It is on its way.", method: "template" });
  expect((await realize(meant("shipped", [], "formal"), "en")).text).toBe("Your order has been dispatched.");
  expect((await realize(meant("shipped"), "de")).reason).toContain("no template for shipped in German");
});

it("formats slots for the locale, on the speaker's clock, and keeps their text as text", async () => {
  const slots = [
    { name: "n", type: "number", value: "1200", resolved: 1200 },
    { name: "money", value: "€5.5", resolved: { amount: 5.5, currency: "EUR" } },
    { name: "at", value: "then", resolved: "2026-03-12T23:30:00-08:00" },
    { name: "who", value: "{n} <b>" },
    { name: "takes", value: "a while", resolved: "PT2H30M" },
  ];
  expect((await realize(meant("shipped", slots), "de")).text).toMatch(
    /^1\.200 Pakete für 5,50\s€, um 23:30 am 12\. März 2026/,
  );
  expect((await realize(meant("shipped", slots), "zh-TW")).text).toMatch(
    /^已發貨給\{n\} <b>，需要2 ?小時 ?30 ?分鐘。$/,
  );
});

it("never answers in place of translating, but takes a paraphrase at its place in the chain", async () => {
  const translator = fakeTranslator(() => "Übersetzt.");
  const bye = buildBlock("Bye", { intent: "goodbye" });
  expect((await realize(buildBlock("Thanks", { intent: "thank" }), "de", [{ templates }, translator])).text).toBe(
    "Übersetzt.",
  );
  expect((await realize(bye, "de", [{ templates }, translator])).text).toBe("Tschüss.");
  expect((await realize(bye, "de", [translator, { templates }])).text).toBe("Übersetzt.");
});

it("paraphrases a sure turn in a language that nothing translates", async () => {
  const turn = (confidence: number) =>
    buildBlock("hali ya hewa Mombasa", {
      lang: "sw",
      intent: "weather_query",
      confidence,
      slots: { place_name: "Mombasa" },
    });
  expect(await realize(turn(0.9), "zh-CN")).toMatchObject({
    text: "Mombasa天气怎么样？",
    method: "template",
    warnings: [{ code: "paraphrase" }],
  });
  expect((await realize(turn(0.5), "zh-CN")).reason).toContain("EARTHCLOUD_LLM_URL");
});

it("has whole built-in messages in both languages", () => {
  for (const intent of Object.keys(PARAPHRASES)) {
    const texts = builtInLibrary.patterns(intent).map(({ template }) => template.text);
    expect(texts.join()).toMatch(/^(?=.*[A-Z])(?=.*\p{Script=Han})[^[\]|]*$/u);
  }
});

it("refuses a broken template when it is given", () => {
  expect(() => createRealize({ chain: [{ templates: [{ intent: "a", lang: "en", text: "{oops" }] }] })).toThrow(
    '"a" in "en" is not ICU',
  );
});
