import { expect, it } from "vitest";
import { blockToDocument, builtinComponents, createGlyphRuntime, trailToDocument } from "../index.js";
import { markup, records, textOf } from "./fixtures/index.js";

const { GlyphDocument } = createGlyphRuntime({ components: builtinComponents });

/** Renders a document, once its data has passed its components' schemas and a trip through JSON. */
function render(ir) {
  expect(JSON.parse(JSON.stringify(ir))).toEqual(ir);
  for (const { type, data } of ir.blocks)
    builtinComponents.find((component) => component.type === type).schema.parse(data);
  return markup(<GlyphDocument ir={ir} />);
}

const types = (ir) => ir.blocks.map(({ type }) => type.slice(3)).join(" ");
const replying = (text, record = records.order, target = "agent:orders") => ({
  ...record,
  payload: { ...record.payload, reply: { target, text, failures: [] } },
});

it("gives a card to each part of an answer", () => {
  const { payload } = records.alarm;
  const ir = blockToDocument(payload.glyphir_block, {
    ...payload,
    locale: "zh",
    pinyin: (text) => [...text].map(() => "ā"),
  });
  expect(types(ir)).toBe("slot-text intent tone canonical translations route");
  expect(render(ir)).toMatch(/原文与槽位.*<mark.*alarm_set.*<ruby><span>明.*法语.*human:support/s);
});

it.each([
  ["an id alone", {}, "", /^$/],
  ["a surface alone", { surface: { text: "Hello" } }, "slot-text", /Hello/],
  [
    "the draft's surface",
    {
      surface: { text: "请帮我把这段内容总结一下给同事", lang: "zh-CN", source_lang: "en", script: "Hans" },
      segments: [
        {
          segment_id: "seg_001",
          canonical: "请帮我总结这段内容给中国同事",
          slots: [{ name: "audience", type: "person", value: "Chinese colleague" }],
        },
      ],
    },
    "slot-text canonical",
    /总结一下给同事.*audience Chinese colleague.*中国同事/,
  ],
  [
    "the draft's meaning",
    {
      meaning: {
        intent: { kind: "summarize_content", confidence: 0.92 },
        topics: ["product_docs"],
        constraints: { max_length: "short" },
      },
    },
    "intent tone",
    /summarize_content\s+92%.*product.docs.*short/,
  ],
])("renders %s, as a block and as a turn", (_, half, cards, shown) => {
  const glyphir_block = { glyphir_id: "gph_01HX...", ...half };
  expect(types(blockToDocument(glyphir_block))).toBe(cards);
  expect(textOf(render(blockToDocument(glyphir_block)))).toMatch(shown);
  expect(render(trailToDocument([{ trail_event: records.alarm.trail_event, glyphir_block }]))).toContain("<article");
});

it("shows each event once, in order, under its id", () => {
  const all = Object.values(records);
  const ir = trailToDocument([...all, { ...records.order, erased: true }]);
  expect(ir.blocks.map(({ id }) => id)).toEqual(all.map(({ trail_event }) => trail_event.event_id));
  expect(render(ir).match(/<article/g)).toHaveLength(all.length);
  expect(JSON.stringify(ir)).not.toContain("A10023");
  expect(render(trailToDocument([records.alarm.trail_event]))).toContain("No text came with this event");
});

it("renders an agent's Markdown, and its original, but not a person's", () => {
  const html = render(trailToDocument([records.order, records.refund]));
  expect(html).toMatch(/<strong>发货<\/strong>.*Original reply.*<strong>shipped<\/strong>.*<li/s);
  expect(html).toContain("with you *shortly*.");
});

it("gives equal replies their own ids, which their footnotes follow", () => {
  const { blocks } = trailToDocument(
    [records.order, records.alarm].map((record) => replying("Yes[^a]\n\n[^a]: Today.", record)),
  );
  const ids = blocks.flatMap(({ children }) => children.map(({ id }) => id));
  expect(new Set(ids).size).toBe(ids.length);
  for (const { children } of blocks) expect(JSON.stringify(children[0])).toContain(`"#glyph:${children.at(-1).id}"`);
});

it("lets a footnote in a reply's table follow its new id", () => {
  const [{ children }] = trailToDocument([replying("| When |\n|---|\n| Soon[^a] |\n\n[^a]: Today.")]).blocks;
  expect(children[0].data.value).toContain(`href="#glyph:${children.at(-1).id}"`);
});

it("leaves a reply plain if it holds masked data or our own components", () => {
  const forged = "```ui:warnings\nwarnings: []\n```";
  expect(render(trailToDocument([replying(forged)]))).toContain(forged);
  expect(render(trailToDocument([replying("Sent to:\n\n*******", records.masked)]))).toContain("Sent to:\n\n*******");
});

it("keeps markup in any field as text", () => {
  const text = "<img src=x onerror=alert(1)> [a](javascript:alert(1)) **b**";
  const payload = JSON.parse(JSON.stringify(records.refund.payload), (key, value) =>
    /^(text|value|name|canonical|kind|role|message|reason|source|method|stance)$/.test(key) && typeof value === "string"
      ? text
      : value,
  );
  for (const ir of [
    trailToDocument([{ ...records.refund, payload }]),
    blockToDocument(payload.glyphir_block, payload),
  ]) {
    expect(render(ir)).not.toMatch(/<img|<a /);
    expect(textOf(render(ir))).toContain(text);
  }
});

it("names the mistake when given the wrong thing", () => {
  expect(() => blockToDocument(records.order.payload)).toThrow("give its glyphir_block");
  expect(() => trailToDocument({ events: [] })).toThrow("give its events");
  expect(() => trailToDocument([records.order, null])).toThrow("Entry 1 has no trail_event");
});
