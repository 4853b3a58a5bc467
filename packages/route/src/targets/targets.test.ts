import { implementAgent } from "@earthcloud/agent";
import { Realize } from "@earthcloud/contracts";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import { describe, expect, test } from "vitest";
import { defaultTargets } from "./index.js";

const WARNING = { code: "low_confidence", message: "Unsure." };

/** Marks each line with the languages that it went between, and has no Swahili. */
const realize = implementAgent(Realize, {
  *realize({ glyphir_block: { glyphir_id, surface }, target_langs: [lang] }) {
    const text = surface!.text.replace(/.+/g, (line) => `[${surface!.lang}>${lang}] ${line}`);
    const made = {
      realization_id: "rlz_1",
      lang: lang!,
      text,
      method: "translation",
      source: "test",
      warnings: [WARNING],
    };
    const unavailable = lang === "sw" ? [{ lang, reason: "Configure a provider." }] : [];
    return { realization_result: { glyphir_id, realizations: lang === "sw" ? [] : [made], unavailable } };
  },
});

const ask = (id, text, { constraints, target_langs, ...options }: any = {}) =>
  run(function* () {
    yield* realize.install();
    const glyphir_block = buildBlock(text, options, { meaning: { constraints } });
    return yield* defaultTargets.find((target) => target.id === id)!.handle({ glyphir_block, target_langs });
  });

const LEAD = "The warehouse migration is delayed until March because the new scanners failed testing.";
const REPORT = `Hi team,\n\nI hope you are all well. ${LEAD} The vendor will replace all 40 scanners in February. Lunch on Friday was lovely, by the way.
Until the migration, orders will ship from the old warehouse. The delay adds $12,000 to the migration budget. My cat has learned to open doors.\n\nThanks,\nSam`;
const CHINESE =
  "仓库搬迁推迟到三月，因为新扫描仪没有通过测试。昨天的午饭很好吃。供应商将在二月更换全部扫描仪。搬迁之前，订单仍从旧仓库发货。我家的猫学会了开门。";

describe("tool:summary", () => {
  test.each([
    `Summarise this:\n${REPORT}`,
    `${REPORT}\n\nPlease summarise the above.`,
    `Tiivistä tämä: ${REPORT}`,
    REPORT,
  ])("keeps the subject, and drops the request and the small talk (%#)", async (turn) => {
    const { text, lang } = await ask("tool:summary", turn);
    expect(text).toContain(LEAD);
    expect(text).not.toMatch(/summarise|Tiivistä|hope|Lunch|cat|Thanks/i);
    expect(lang).toBe("en");
  });

  test("works in Chinese, and reports the language of the text", async () => {
    const { text, lang } = await ask("tool:summary", `Summarise this: ${CHINESE}`);
    expect(text).toMatch(/^仓库搬迁推迟到三月/);
    expect(text).not.toMatch(/午饭|猫/);
    expect(lang).toBe("zh-CN");
  });

  test("honours the constraints", async () => {
    const within = async (constraints) => (await ask("tool:summary", `Summarise: ${REPORT}`, { constraints })).text;
    expect(await within({ max_sentences: 1 })).toBe(LEAD);
    expect(await within({ max_sentences: 3, format: "bullets" })).toMatch(/^- .+\n- .+\n- .+$/);
    expect(await within({ max_items: 3, format: "numbered" })).toMatch(/^1\. .+\n2\. .+\n3\. .+$/);
    expect(await within({ max_items: 1, max_sentences: 3 })).toBe(`- ${LEAD}`);
    expect((await within({ max_length: 25 })).split(/\s+/).length).toBeLessThanOrEqual(25);
    expect((await within({ max_length: "short" })).length).toBeLessThan((await within({ max_length: "long" })).length);
  });

  test("cuts a sentence when none fits, and says so", async () => {
    expect(await ask("tool:summary", `Summarise: ${REPORT}`, { constraints: { max_length: 5 } })).toMatchObject({
      text: "The warehouse migration is delayed…",
      warnings: [{ code: "summary_cut" }],
    });
  });

  test("says a repeated sentence once", async () => {
    expect((await ask("tool:summary", `Summarise: ${`${LEAD} `.repeat(1000)}`)).text).toBe(LEAD);
  });
});

test.each([
  ["tool:summary", "Summarise this: https://example.com/report", "en", "text_needed"],
  ["agent:summary_helper", "Can you summarise this for my Chinese colleague?", "en", "text_needed"],
  ["agent:summary_helper", "请帮我把这段内容总结一下给同事", "zh-CN", "text_needed"],
  ["agent:translator", "Translate this email into French", "en", "text_needed"],
  ["agent:translator", "把这段话翻译成英文", "zh-CN", "text_needed"],
  ["agent:translator", "Translate: good morning", "en", "language_needed"],
])("%s asks for what %j lacks", async (id, text, lang, code) => {
  expect(await ask(id, text, { lang })).toMatchObject({ lang, warnings: [{ code }] });
});

describe("agent:summary_helper", () => {
  const constraints = { max_sentences: 1 };

  test.each([
    ["for my Chinese colleague", { slots: { audience: "Chinese colleague" } }, "zh-CN"],
    ["for my Chinese colleague", { slots: { audience: "Chinese colleague" }, target_langs: ["en", "ja"] }, "ja"],
    [
      "in French for my Chinese colleague",
      { slots: { audience: "Chinese colleague", target_language: "French" } },
      "fr",
    ],
    ["in German", {}, "de"],
  ])("translates a summary %s (%#)", async (words, options, lang) => {
    expect(
      await ask("agent:summary_helper", `Summarise this ${words}: ${REPORT}`, { constraints, ...options }),
    ).toEqual({
      text: `[en>${lang}] ${LEAD}`,
      lang,
      keep_lang: true,
      warnings: [WARNING],
    });
  });

  test("takes no language from what the text is about", async () => {
    const turn = `Summarise this French report: ${REPORT} Tell the Japanese client.`;
    expect(await ask("agent:summary_helper", turn, { constraints, slots: { audience: "Japanese client" } })).toEqual({
      text: LEAD,
      lang: "en",
      warnings: [],
    });
  });

  test("keeps bullets through translation", async () => {
    const options = { constraints: { format: "bullets", max_sentences: 2 }, target_langs: ["fr"] };
    expect((await ask("agent:summary_helper", `Summarise: ${REPORT}`, options)).text).toMatch(
      /^- \[en>fr\] .+\n- \[en>fr\] .+$/,
    );
  });
});

describe("agent:translator", () => {
  test.each([
    ['Translate "I love French food" into Chinese', "[en>zh-CN] I love French food"],
    ["Translate from English to German: See you soon.", "[en>de] See you soon."],
    ["How do you say good morning in Japanese?", "[en>ja] good morning"],
    ["Translate I want to go home to Chinese", "[en>zh-CN] I want to go home"],
    ["Translate this German text: Ich komme morgen.", "[de>en] Ich komme morgen."],
    ["What does 辛苦了 mean?", "[zh-CN>en] 辛苦了"],
    ["把明天见翻译成英文", "[zh-CN>en] 明天见"],
    ["谢谢用英语怎么说", "[zh-CN>en] 谢谢"],
  ])("%s", async (turn, text) => {
    expect(await ask("agent:translator", turn)).toMatchObject({ text, warnings: [WARNING] });
  });

  test("says so when the text is already in the language", async () => {
    expect(await ask("agent:translator", "Translate into English: See you soon.")).toMatchObject({
      text: "See you soon.",
      warnings: [{ code: "not_translated" }],
    });
  });
});

test.each(["agent:translator", "agent:summary_helper"])(
  "%s fails with the reason for an unavailable language",
  async (id) => {
    await expect(ask(id, `Translate this: ${REPORT}`, { target_langs: ["sw"] })).rejects.toMatchObject({
      code: "unavailable",
      message: "Cannot translate English into Swahili: Configure a provider.",
    });
  },
);
