import type { GlyphBlock } from "@earthcloud/glyphir";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createRealize, type Translator } from "./index.js";
import { fakeTranslator } from "./testing/index.js";

const shouting = () => fakeTranslator((text) => text.toUpperCase());

async function realize(block: string | GlyphBlock, to: string, ...translators: Translator[]) {
  const glyphir_block = typeof block === "string" ? buildBlock(block) : block;
  const { realization_result } = await run(() =>
    createRealize({ chain: translators }).realize({ glyphir_block, target_langs: [to] }),
  );
  return { ...realization_result.realizations[0], ...realization_result.unavailable[0] };
}

describe("what must not change", () => {
  it.each([
    ["see https://example.com/a?b=c now", "SEE https://example.com/a?b=c NOW"],
    ["hi {{user.name}}, ask @bob or a@example.org", "HI {{user.name}}, ASK @bob OR a@example.org"],
    ["run `npm test` 🎉!", "RUN `npm test` 🎉!"],
    ["a literal <0> and $& stay", "A LITERAL <0> AND $& STAY"],
    ["# title\n\n- [x] one\n  2. two\n> three", "# TITLE\n\n- [x] ONE\n  2. TWO\n> THREE"],
    ["read **this part** and [the guide](/a/b)", "READ **THIS PART** AND [THE GUIDE](/a/b)"],
    ["| one | two |\n|---|---|", "| ONE | TWO |\n|---|---|"],
    ["paste:\n```js\n# a. b\n- c\n```\ndone", "PASTE:\n```js\n# a. b\n- c\n```\nDONE"],
  ])("%j", async (text, expected) => {
    expect((await realize(text, "de", shouting())).text).toBe(expected);
  });

  it("loses no character of any text", async () => {
    const part = fc.constantFrom(
      ..."word|Two words.| |\n|\n\n|**|_|`|```|[a](b)|<1>|- |🎂|好。|12.5|a@example.org|?".split("|"),
      "|",
    );
    const letters = (text = "") => text.replace(/[\sΩ]/g, "");
    const property = fc.asyncProperty(fc.array(part, { maxLength: 25 }), async (parts) => {
      const text = `x ${parts.join("")}`;
      expect(
        letters(
          (
            await realize(
              text,
              "de",
              fakeTranslator((same) => `${same}Ω`),
            )
          ).text,
        ),
      ).toBe(letters(text));
    });
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });
});

describe("the chain", () => {
  const broken = fakeTranslator(() => {
    throw new Error("down");
  });

  it("falls through on failure, on no answer, and on a lost number or link", async () => {
    const bad = [undefined, "costs <0>", "costs 12", "12 <0> <0>"].map((answer) => fakeTranslator(() => answer));
    const last = fakeTranslator(() => "12 <0>", { name: "last" });
    expect(await realize("Pay 12 at https://example.com", "de", broken, ...bad, last)).toMatchObject({
      source: "last",
    });
  });

  it("[GLY-30] never passes text off as translated", async () => {
    const partial = fakeTranslator((text) => (text === "One." ? "Eins." : undefined));
    expect(await realize("One. Two.", "de", partial)).toEqual({
      lang: "de",
      reason: expect.stringContaining("no translation"),
    });
    expect((await realize("One.", "de", broken)).reason).toContain("down");
    expect((await realize("One.", "de")).reason).toContain("English into German");
  });

  it("refuses an answer that is still in the source's language", async () => {
    for (const answer of ["Where is my order?", "I cannot help with that."]) {
      expect(
        (
          await realize(
            "Where is my order?",
            "zh",
            fakeTranslator(() => answer),
          )
        ).reason,
      ).toContain("untranslated");
    }
  });

  it("[GLY-33] passes a doubtful translation on, by min_confidence", async () => {
    const [doubtful, sure] = [0.2, 0.9].map((confidence) => fakeTranslator(() => ({ text: "Ja.", confidence })));
    const ask = (...chain: Translator[]) =>
      run(() =>
        createRealize({ chain }).realize({
          glyphir_block: buildBlock("Yes."),
          target_langs: ["de"],
          min_confidence: 0.5,
        }),
      );
    expect((await ask(doubtful!, sure!)).realization_result.realizations).toMatchObject([{ confidence: 0.9 }]);
    expect((await ask(doubtful!)).realization_result.unavailable[0]?.reason).toContain("min_confidence");
  });

  it("gives numbers for marks to a translator that asks for them", async () => {
    const grouping = fakeTranslator((text) => text.toUpperCase().replace(/(\d\d)(\d{3})/g, "$1.$2"), {
      marks: "numbers",
    });
    expect((await realize("ask {a}{b} at `x`", "de", grouping)).text).toBe("ASK {a} {b} AT `x`");
    expect(grouping.jobs[0]?.texts[0]).not.toContain("<");
  });

  it("asks once for a sentence, and warns of doubt", async () => {
    const translator = fakeTranslator(() => ({ text: "Ja.", confidence: 0.1 }));
    const handlers = createRealize({ chain: [translator] });
    const input = { glyphir_block: buildBlock("Yes. Yes."), target_langs: ["de"] };
    await run(() => handlers.realize(input));
    const { realization_result } = await run(() => handlers.realize(input));
    expect(translator.jobs.map(({ texts }) => texts)).toEqual([["Yes."]]);
    expect(realization_result.realizations).toMatchObject([
      { text: "Ja. Ja.", warnings: [{ code: "low_confidence" }] },
    ]);
  });
});

describe("languages", () => {
  it("[GLY-31] gives the surface for its own language", async () => {
    expect(await realize("Hello", "en_GB")).toMatchObject({ lang: "en-GB", text: "Hello", method: "surface" });
  });

  it("converts between the scripts of Chinese, but not inside code", async () => {
    expect((await realize(buildBlock("请打开软件 `发`", { lang: "zh" }), "zh-TW")).text).toBe("請開啟軟體 `发`");
    expect((await realize(buildBlock("會議記錄", { lang: "zh" }), "zh-Hans")).text).toBe("会议记录");
    expect(
      (
        await realize(
          "meeting",
          "zh-HK",
          fakeTranslator(() => "会议"),
        )
      ).text,
    ).toBe("會議");
  });

  it("gives Chinese its punctuation, and the form of address of the tone", async () => {
    const block = buildBlock("Hi, how are you? Fine.", {}, { meaning: { tone: { formality: "formal" } } });
    const translator = fakeTranslator((text) => (text === "Fine." ? "迷你." : "嗨, 你好吗?"));
    expect((await realize(block, "zh-CN", translator)).text).toBe("嗨，您好吗？迷你。");
  });

  it("[GLY-32] uses the canonical only where there is no surface", async () => {
    const segments = [{ segment_id: "s", canonical: "你好。" }];
    const echo = () => fakeTranslator((_, { from }) => from);
    expect((await realize({ glyphir_id: "g", segments }, "de", echo())).text).toBe("zh-CN");
    expect((await realize(buildBlock("Hello.", {}, { segments }), "de", echo())).text).toBe("en");
  });

  it("refuses a language that does not exist", async () => {
    await expect(realize("Hello", "xx")).rejects.toThrow("'target_langs[0]'");
  });
});
