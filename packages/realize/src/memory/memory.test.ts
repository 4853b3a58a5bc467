import { buildBlock } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import { expect, it } from "vitest";
import { createMemory, createRealize } from "../index.js";
import { fakeTranslator } from "../testing/index.js";

const memory = createMemory([
  { en: "Thank you.", "zh-CN": "多谢您!", "zh-TW": "感恩" },
  { en: "It left. It is on its way.", "zh-CN": "已在路上" },
  { en: "Hello. Write to a@example.com.", "zh-CN": "您好。请写信至b@example.com。" },
]);
const glossary = [
  { en: "ticket", "zh-CN": "工单" },
  { en: "Help Desk ticket", "zh-CN": "服务单" },
  { en: "IT", "zh-CN": "信息部" },
];

async function realize(text: string, lang: string, to: string) {
  const marksOnly = fakeTranslator(
    (given) => `${to === "en" ? "see " : "见"}${given.match(/<\d+>/g)?.join("+") ?? ""}`,
  );
  const handlers = createRealize({ chain: [memory, marksOnly], glossary });
  const { realization_result } = await run(() =>
    handlers.realize({ glyphir_block: buildBlock(text, { lang }), target_langs: [to] }),
  );
  return realization_result.realizations.map((made) => `${made.method} ${made.text}`).join();
}

it.each([
  ["thank  you", "en", "zh", "memory 多谢您!"],
  ["Thank you.", "en", "zh-TW", "memory 感恩"],
  ["已在路上", "zh-CN", "en", "memory It left. It is on its way."],
  ["It left. It is on its way.", "en", "zh-CN", "memory 已在路上"],
  ["Something else.\nWrite to a@example.com.", "en", "zh-CN", "translation 见\n请写信至b@example.com。"],
  [
    "Close it: both tickets, the help desk ticket, no ticketing, and IT",
    "en",
    "zh-CN",
    "translation 见工单+服务单+信息部",
  ],
  ["Ticket", "en", "zh-TW", "memory 工單"],
  ["请关闭工单", "zh-CN", "en", "translation See ticket"],
])("%j from %s into %s", async (text, lang, to, expected) => {
  expect(await realize(text, lang, to)).toBe(expected);
});
