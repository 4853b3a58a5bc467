import { implementAgent, invoke } from "@earthcloud/agent";
import { Parse } from "@earthcloud/contracts";
import { GlyphBlock, limits, validate } from "@earthcloud/glyphir";
import { run } from "effection";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { createParse } from "./create-parse.js";

const parse = (request: any): Promise<any> =>
  run(function* () {
    yield* implementAgent(Parse, createParse()).install();
    return (yield* invoke(Parse.parse({ request }))).glyphir_block;
  });
const say = (text: string) => parse({ turn: { text } });

test("[GLY-7] [GLY-15] a request becomes a whole block", async () => {
  const text = "Can you summarise this for my Chinese colleague?";
  const block = await say(text);
  expect(validate(GlyphBlock, block)).toMatchObject({
    request_id: expect.stringMatching(/^req_/),
    session_id: expect.stringMatching(/^sess_/),
    surface: { text, lang: "en", source_lang: "en", script: "Latn" },
    segments: [
      {
        type: "request",
        slots: [{ name: "audience", type: "person", value: "Chinese colleague", span: { start: 30, end: 47 } }],
      },
    ],
    meaning: {
      intent: { kind: "summarize_content", domain: "assistant" },
      sentiment: "neutral",
      tone: { politeness: "polite", directness: "medium", formality: "neutral" },
    },
    participants: { speaker: { role: "user" }, audience: ["Chinese colleague"] },
    warnings: [],
  });
  expect(block.meaning.intent.alternatives).toHaveLength(3);
});

describe("the turn's intent", () => {
  test.each([
    ["Wake me up at 6:30 am tomorrow.", "alarm_set"],
    ["明天北京会下雨吗？", "weather_query"],
    ["請把這份會議記錄翻譯成英文", "translate_text"],
    ["Hi there! Could you give my manager a short recap of the thread? Thanks so much.", "summarize_content"],
    ["你好！Please cancel my membership.", "cancel_subscription"],
    ["Summarise this: The weather is awful. Play some music. Set an alarm for six.", "summarize_content"],
    ["Translate into English: 明天早上七点叫我起床，我要去机场接我的妈妈。", "translate_text"],
    ["Thanks! That was a great help to my team.", "thank"],
    ["The river froze early that winter.", "unknown"],
    ["xqzv plmk wrrt bnng", "unknown"],
    ["锟斤拷烫烫烫屯屯屯", "unknown"],
  ])("of %s is %s", async (text, kind) => {
    expect((await say(text)).meaning.intent.kind).toBe(kind);
  });

  test("[GLY-26] is unknown, with a warning, in a language that has no model", async () => {
    const { meaning, warnings } = await parse({ turn: { text: "Де моє замовлення?", lang: "uk" } });
    expect(meaning).toMatchObject({ intent: { kind: "unknown", domain: "built-in", confidence: 0, alternatives: [] } });
    expect(warnings).toEqual([{ code: "intent_unavailable", message: expect.stringContaining("Ukrainian") }]);
  });
});

test("[GLY-17] each sentence has its own type and language", async () => {
  const { segments } = await say("Good morning! The lift is old. What time is it in Oslo? 请播放一些音乐。");
  expect(segments.map(({ type, lang }: any) => `${type} ${lang}`)).toEqual([
    "greeting en",
    "statement en",
    "question en",
    "request zh-CN",
  ]);
});

test("[GLY-28] pasted text gives neither an audience nor a tone", async () => {
  const { participants, meaning } = await say("Summarise this: I hate writing stupid notes for my German boss.");
  expect(participants.audience).toEqual([]);
  expect(meaning).toMatchObject({ sentiment: "neutral", tone: { politeness: "neutral" } });
});

test("recognised slots are resolved, and lie in their own sentence", async () => {
  const { segments } = await say("🎉 See https://Example.com/a. 发邮件到Help@Example.org或拨打+1 202-555-0143咨询");
  const recognised = segments.map(({ slots }: any) =>
    slots.filter(({ name, type }: any) => name === type).map(({ resolved }: any) => resolved),
  );
  expect(recognised).toEqual([["https://example.com/a"], ["Help@example.org", "+12025550143"]]);
});

test("[GLY-10] [GLY-15] what the caller says is kept", async () => {
  const block = await parse({
    request_id: "r1",
    session_id: "s1",
    turn: { text: "你好", role: "agent", lang: "zh_tw", source_lang: "EN", "x-mood": 1 },
    participants: { speaker: { card_id: "card_1" }, audience: ["team"], tools: ["llm:a"] },
    safety_context: { sensitivity: "high", note: "kept" },
  });
  expect(block).toMatchObject({
    request_id: "r1",
    session_id: "s1",
    surface: { lang: "zh-TW", source_lang: "en", script: "Hant" },
    participants: { speaker: { role: "agent", card_id: "card_1" }, audience: ["team"], tools: ["llm:a"] },
    safety_context: { sensitivity: "high", note: "kept" },
  });
});

test.each([
  ["turn.lang", { lang: "xx" }, {}],
  ["turn.source_lang", { source_lang: "qqq" }, {}],
  ["turn.target_langs[1]", { target_langs: ["zh-CN", "xx"] }, {}],
  ["options.lang_hint", {}, { lang_hint: "xx" }],
  ["options.time_zone", {}, { time_zone: "Mars/Olympus" }],
  ["options.domain", {}, { domain: "nowhere" }],
])("[GLY-9] an unknown %s is refused by name", async (field, turn, options) => {
  await expect(parse({ turn: { text: "Hello", ...turn }, options })).rejects.toMatchObject({
    code: "invalid_request",
    message: expect.stringContaining(`'request.${field}'`),
  });
});

test("[GLY-16] [GLY-21] any text gives a valid block whose spans hold their text", async () => {
  const piece = fc.oneof(
    fc.string({ unit: "binary", maxLength: 5 }),
    fc.constantFrom("Summarise this: ", "for my boss", "明天七点", ". ", "\n", '"', "\0", "a@b.co", "wake me at 7 "),
  );
  const texts = fc.array(piece, { minLength: 1 }).map((pieces) => pieces.join(""));
  const property = fc.asyncProperty(texts, async (text) => {
    fc.pre(/\S/.test(text));
    const block = await say(text);
    validate(GlyphBlock, block);
    for (const part of block.segments.flatMap((segment: any) => [segment, ...segment.slots])) {
      expect(text.slice(part.span.start, part.span.end)).toBe(part.value ?? part.text);
    }
  });
  await fc.assert(property, { seed: 1 });
});

test("a request is found before the longest text allowed", async () => {
  const text = "Summarise this:\n".padEnd(limits.text, "The weather was cold. ");
  expect((await say(text)).meaning.intent.kind).toBe("summarize_content");
});
