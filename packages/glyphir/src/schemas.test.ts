import { Ajv2020 } from "ajv/dist/2020.js";
import { describe, expect, it } from "vitest";
import { ErrorBody, GlyphBlock, GlyphRequest, jsonSchemas, newId, Routing, TrailEvent, validate } from "./index.js";
import { buildBlock, buildRequest, buildTrailEvent } from "./testing/index.js";

const objects = [
  ["GlyphRequest", GlyphRequest, { turn: { text: "hi" } }],
  ["GlyphRequest", GlyphRequest, buildRequest("hi", { turn: { text: "hi", "acme:mood": 3, target_langs: ["zh_CN"] } })],
  ["GlyphBlock", GlyphBlock, buildBlock("Tell my boss", { slots: { audience: "boss" } })],
  [
    "GlyphBlock",
    GlyphBlock,
    {
      glyphir_id: "gph_1...",
      surface: { text: "发给经理", lang: "zh-CN", source_lang: "en", script: "Hans" },
      segments: [{ segment_id: "seg_001", canonical: "发给经理", slots: [{ name: "audience", value: "manager" }] }],
    },
  ],
  [
    "GlyphBlock",
    GlyphBlock,
    { glyphir_id: "g", meaning: { intent: { kind: "own" }, stance: "wistful", tone: { warmth: 1 } }, extra: [null] },
  ],
  ["TrailEvent", TrailEvent, buildTrailEvent({ context_links: { world: "a/b", ticket: 7 } })],
  ["Routing", Routing, { primary: { type: "agent", id: "agent:a" }, fallbacks: [] }],
  ["Routing", Routing, { primary: null, fallbacks: [], reason: "nobody" }],
  ["ErrorBody", ErrorBody, { error: "invalid_request", error_description: "x" }],
] as const;

describe.each(objects)("%s", (name, schema, value) => {
  it("[GLY-1] [GLY-4] [GLY-13] is carried through unchanged", () => {
    expect(validate(schema, value)).toEqual(value);
  });

  it("passes its JSON Schema, which an empty object does not", () => {
    const check = new Ajv2020({ validateFormats: false, allowUnionTypes: true }).compile(jsonSchemas()[name]!);
    expect([check(value), check({})]).toEqual([true, false]);
  });
});

it("[GLY-5] makes ids that sort in the order of making", () => {
  const ids = Array.from({ length: 1000 }, () => newId("evt"));
  expect(ids[0]).toMatch(/^evt_[0-9A-HJKMNP-TV-Z]{26}$/);
  expect([...new Set(ids)].sort()).toEqual(ids);
});
