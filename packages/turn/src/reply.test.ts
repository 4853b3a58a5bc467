import { implementAgent } from "@earthcloud/agent";
import { Realize, targetAgent } from "@earthcloud/contracts";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run, suspend } from "effection";
import { expect, it } from "vitest";
import { guardTargets, replyTo } from "./reply.js";

function replies(turns: number, lang: string, answer: object) {
  return run(function* () {
    let hangs = 0;
    yield* guardTargets([{ id: "agent:slow", timeout_ms: 5 }]);
    yield* implementAgent(targetAgent("agent:slow"), {
      *handle() {
        hangs++;
        return (yield* suspend()) as never;
      },
    }).install();
    yield* implementAgent(targetAgent("tool:next"), {
      *handle() {
        return { text: "Done.", lang: "en", ...answer };
      },
    }).install();
    yield* implementAgent(Realize, {
      *realize({ target_langs: [to = ""] }) {
        if (to === "fr") throw new Error("down");
        const made = {
          realization_id: "r",
          lang: to,
          text: "好了。",
          method: "translation",
          source: "double",
          warnings: [],
        };
        return {
          realization_result: {
            glyphir_id: "g",
            realizations: to === "zh" ? [made] : [],
            unavailable: [{ lang: to, reason: "none" }],
          },
        };
      },
    }).install();
    const routing = { primary: { type: "agent", id: "agent:slow" }, fallbacks: [{ type: "tool", id: "tool:next" }] };
    const all = [];
    while (all.length < turns) all.push(yield* replyTo({ glyphir_block: buildBlock("x", { lang }) }, routing));
    return { all, hangs };
  });
}

it("times a target out, and stops calling it after three failures", async () => {
  const { all, hangs } = await replies(5, "zh", {});
  expect([hangs, all[0]?.failures[0]?.reason, all[4]?.failures[0]?.reason]).toEqual([
    3,
    "no answer within 5 ms",
    expect.stringContaining("not tried"),
  ]);
  expect(all[4]).toMatchObject({
    target: "tool:next",
    text: "好了。",
    lang: "zh",
    original: { text: "Done.", lang: "en" },
  });
});

it.each([
  ["zh", { keep_lang: true }, undefined],
  ["sw", {}, [{ code: "not_translated", message: "none" }]],
  ["fr", {}, [{ code: "not_translated", message: "down" }]],
])("leaves the answer as it is for %s %j", async (lang, answer, warnings) => {
  const [reply] = (await replies(1, lang, answer)).all;
  expect([reply?.text, reply?.lang, reply?.warnings]).toEqual(["Done.", "en", warnings]);
});
