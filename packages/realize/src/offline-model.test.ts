import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run } from "effection";
import { expect, it, onTestFinished } from "vitest";
import { createRealize, useOfflineModel } from "./index.js";

function translate(cases: [text: string, from: string, to: string][], directory?: string) {
  return run(function* () {
    const { realize } = createRealize({ chain: [yield* useOfflineModel({ directory })] });
    const texts: string[] = [];
    for (const [text, lang, to] of cases) {
      const { realization_result: result } = yield* realize({
        glyphir_block: buildBlock(text, { lang }),
        target_langs: [to],
      });
      texts.push(result.realizations[0]?.text ?? `unavailable: ${result.unavailable[0]?.reason}`);
    }
    return texts;
  });
}

it("translates both ways, and carries names, numbers and links over", async () => {
  expect(
    await translate([
      ["The meeting is tomorrow.", "en", "zh-CN"],
      ["我的密碼錯了。", "zh-TW", "en"],
      ["Please send 1,284.75 dollars to Zbigniew at pay@example.com.", "en", "zh-CN"],
      [`${"I like tea and you like coffee, ".repeat(12)}and that is fine.`, "en", "zh-CN"],
    ]),
  ).toEqual([
    expect.stringMatching(/^(?=.*会)(?=.*明天)[^a-z]*。$/),
    expect.stringMatching(/^[A-Z].* password/),
    expect.stringMatching(/^(?=.*1,284\.75)(?=.*Zbigniew)(?=.*pay@example\.com)请/),
    expect.stringMatching(/(咖啡.*){8}/),
  ]);
});

it("does not copy the English that it finds hard", async () => {
  const [text] = await translate([["Ribosomes translate RNA into protein.", "en", "zh-CN"]]);
  expect(text).toMatch(/^(?!.*(translate|into)).*蛋白质/);
});

it("says why when the model cannot be loaded", async () => {
  const folder = mkdtempSync(join(tmpdir(), "model-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "config.json"), "{}");
  expect(
    await translate(
      [
        ["Hello", "en", "zh"],
        ["Again", "en", "zh"],
      ],
      folder,
    ),
  ).toEqual(Array(2).fill(expect.stringMatching(/^unavailable: .*(tokenizer|onnx)/)));
  writeFileSync(join(folder, "config.json"), '{"earthcloud":{"format":2}}');
  await expect(translate([], folder)).rejects.toThrow("format 2");
});
