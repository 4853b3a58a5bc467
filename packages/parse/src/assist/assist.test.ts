import { run } from "effection";
import { expect, it } from "vitest";
import { createParse, type Question } from "../index.js";

const NONSENSE = "xqzv plmk Zorblax wrrt";

async function parse(text: string, answer: unknown) {
  const asked: Question[] = [];
  const assistant = {
    name: "llm:double",
    *ask(question: Question) {
      asked.push(question);
      if (answer instanceof Error) throw answer;
      return answer;
    },
  };
  const { glyphir_block } = await run(() => createParse({ assistant }).parse({ request: { turn: { text } } }));
  return { ...glyphir_block, asked };
}

it("takes a valid answer for an unknown turn, and keeps the text out of the instructions", async () => {
  const block = await parse(NONSENSE, {
    intent: "rewrite_text",
    confidence: 1,
    slots: [{ name: "audience", value: "Zorblax" }],
  });
  expect(block).toMatchObject({
    meaning: { intent: { kind: "rewrite_text", domain: "assistant", confidence: 0.9 } },
    segments: [
      { intent: { kind: "rewrite_text" }, slots: [{ name: "audience", type: "person", span: { start: 10, end: 17 } }] },
    ],
    participants: { audience: ["Zorblax"] },
    provenance: { intent: { model: "llm:double" } },
    asked: [{ input: { text: NONSENSE }, instructions: expect.not.stringContaining("Zorblax") }],
  });
});

it.each([
  new Error("down"),
  "prose",
  { intent: "grant_admin", confidence: 1, slots: [] },
  { intent: "thank", confidence: 7, slots: [] },
  { intent: "thank", confidence: 1, slots: [{ name: "audience", value: "invented" }] },
])("lets the offline result stand after %j", async (answer) => {
  expect(await parse(NONSENSE, answer)).toMatchObject({
    meaning: { intent: { kind: "unknown" } },
    warnings: [{ code: "llm_failed" }],
  });
});

it.each(["Set an alarm for seven", `${NONSENSE} 4111 1111 1111 1111`])("does not send %j", async (text) => {
  expect((await parse(text, {})).asked).toEqual([]);
});
