import { implementAgent, invoke } from "@earthcloud/agent";
import { Route } from "@earthcloud/contracts";
import { Routing } from "@earthcloud/glyphir";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import { describe, expect, test } from "vitest";
import { createRoute } from "./create-route.js";
import { defaultTargets } from "./targets/index.js";

const route = (glyphir_block, capabilities?, targets: any = defaultTargets) =>
  run(function* () {
    yield* implementAgent(Route, createRoute({ targets })).install();
    return Routing.parse((yield* invoke(Route.route({ glyphir_block, capabilities }))).routing);
  });
const ids = async (...args: Parameters<typeof route>) => {
  const { primary, fallbacks } = await route(...args);
  return [primary?.id, ...fallbacks.map(({ id }) => id)];
};
const meaning = (intent) => ({ glyphir_id: "gph_1", meaning: { intent } });
const surface = (text) => ({ glyphir_id: "gph_1", surface: { text } });

test.each([
  [
    "whole",
    buildBlock("Can you summarise this for my Chinese colleague?", {
      intent: "summarize_content",
      slots: { audience: "Chinese colleague" },
    }),
  ],
  ["meaning only", meaning({ kind: "summarize_content", domain: "documentation", confidence: 0.92 })],
  ["surface only", surface("请帮我把这段内容总结一下给同事")],
  ["English surface only", surface("Can you summarise this for my Chinese colleague?")],
])("the draft's example, %s", async (_, block) => {
  expect(await route(block, ["llm:general_qa", "tool:search"])).toMatchObject({
    primary: { type: "agent", id: "agent:summary_helper" },
    fallbacks: [{ type: "tool", id: "tool:summary" }],
  });
});

describe("bare names", () => {
  const offered = [
    "llm:general_qa",
    "tool:search",
    "tool:weather",
    "tool:orderTracker",
    "llm:coder",
    "agent:visa_renewal",
    "human:support",
  ];

  test.each([
    ["weather_query", ["tool:weather", "tool:search"]],
    ["order_status", ["tool:orderTracker", "human:support"]],
    ["qa_factoid", ["tool:search", "llm:general_qa"]],
    ["write_code", ["llm:coder", "llm:general_qa", "human:support"]],
    ["talk_to_human", ["human:support", "llm:general_qa"]],
    ["renew_visa", ["agent:visa_renewal", "llm:general_qa", "human:support"]],
    ["brainstorm", ["llm:general_qa", "human:support"]],
    ["unknown", ["llm:general_qa", "human:support"]],
  ])("%s", async (kind, expected) => {
    expect(await ids(meaning({ kind, confidence: 0.9 }), offered)).toEqual(expected);
  });

  test.each(["What's the weather like?", "明天天气怎么样"])("meet the words of %s", async (text) => {
    expect((await ids(surface(text), offered))[0]).toBe("tool:weather");
  });
});

test("likely alternatives and other sentences' intents give fallbacks, each with its reason", async () => {
  const targets = ["a", "b", "c", "d"].map((name) => ({ id: `tool:${name}`, intents: [`${name}_*`] }));
  const alternatives = [
    { kind: "b_1", confidence: 0.4 },
    { kind: "c_1", confidence: 0.02 },
  ];
  const block = {
    ...meaning({ kind: "a_1", confidence: 0.55, alternatives }),
    segments: [{ segment_id: "s", intent: { kind: "d_1", confidence: 0.9 } }],
  };
  const { primary, fallbacks } = await route(block, [], targets);
  expect([primary, ...fallbacks].map((target) => [target!.id, ...target!.reasons!])).toEqual([
    ["tool:a", "handles the intent a_1 (55%)"],
    ["tool:d", "handles another sentence's intent d_1 (90%)"],
    ["tool:b", "handles the alternative intent b_1 (40%)"],
  ]);
});

describe("examples", () => {
  const targets = [
    { id: "agent:x", examples: ["How many vacation days do I have left?", "我想申请年假"] },
    { id: "agent:y", examples: ["The printer is jammed", "打印机卡纸了"] },
  ];

  test.each([
    ["can I take three vacation days in May", "agent:x"],
    ["our printers keep jamming", "agent:y"],
    ["下周可以申请两天年假吗", "agent:x"],
    ["三楼的打印机又坏了", "agent:y"],
    ["How do I do that?", undefined],
    ["我想要这个", undefined],
    ["Summarise this: The printer is jammed", undefined],
  ])("%s goes to %s", async (text, id) => {
    expect(await ids(buildBlock(text), [], targets)).toEqual([id]);
  });

  test("meet another language through the canonical", async () => {
    const block = { ...surface("Der Drucker klemmt"), segments: [{ segment_id: "s", canonical: "打印机卡住了" }] };
    expect(await ids(block, [], targets)).toEqual(["agent:y"]);
  });
});

test("[GLY-36] a target takes only its languages, and is preferred in them", async () => {
  const offered = [{ id: "agent:zh", intents: ["summarize_content"], languages: ["zh_CN"] }];
  const [chinese, english] = [
    buildBlock("總結一下", { lang: "zh-TW", intent: "summarize_content" }),
    buildBlock("Summarise", { intent: "summarize_content" }),
  ];
  expect((await ids(chinese, offered))[0]).toBe("agent:zh");
  expect(await ids(english, offered)).not.toContain("agent:zh");
  expect((await route(english, offered, [])).reason).toMatch(/English.*agent:zh/);
});

test.each([
  [meaning({ kind: "alarm_set" }), /No target handles the intent alarm_set/],
  [meaning({ kind: "translate_text", confidence: 0.1 }), /too low/],
  [buildBlock("My Chinese colleague likes tea."), /unknown/],
  [buildBlock("Ribosomes translate RNA into protein."), /unknown/],
  [{ glyphir_id: "gph_1" }, /neither/],
])("[GLY-34] with nothing suitable it says why (%#)", async (block, reason) => {
  expect(await route(block)).toEqual({ primary: null, fallbacks: [], reason: expect.stringMatching(reason) });
});

test.each([
  [[{ id: "tool:a" }, { id: "tool:a" }], /targets\[1\]\.id.*already/],
  [[{ id: "search" }], /targets\[0\]\.id.*type:name/],
  [[{ id: "tool:a", intents: "x" }], /targets\[0\]\.intents/],
  [[{ id: "tool:a", languages: ["en", "xx"] }], /targets\[0\]\.languages\[1\]/],
  [undefined, /Missing 'targets'/],
])("a bad registration is refused (%#)", (targets: any, message) => {
  expect(() => createRoute({ targets })).toThrow(message);
});

test("[GLY-37] a caller may name the host's target, but not describe it anew", async () => {
  const block = meaning({ kind: "translate_text" });
  expect(await ids(block, ["agent:translator", "agent:translator"])).toEqual(["agent:translator"]);
  await expect(route(block, [{ id: "agent:translator", intents: ["x"] }])).rejects.toMatchObject({
    code: "invalid_request",
    message: expect.stringContaining("capabilities[0].id"),
  });
});
