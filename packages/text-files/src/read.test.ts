import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { afterAll, expect, it } from "vitest";
import { readTextFile } from "./index.js";

const folder = mkdtempSync(join(tmpdir(), "text-files-"));
afterAll(() => rmSync(folder, { recursive: true }));

function read(bytes: Buffer, encoding?: string) {
  writeFileSync(join(folder, "a.CSV.gz"), bytes);
  return readTextFile(join(folder, "a.CSV.gz"), { encoding });
}

it.each([
  ["utf-8", true, "text\n你好 🎂\n"],
  ["utf-16le", true, "text\n你好 🎂\n"],
  ["utf-16be", false, "text\n你好 🎂\n"],
  ["utf-32le", true, "text\n你好\n"],
  ["gbk", false, "你好"],
  ["gbk", false, "text\n我的订单在哪里？\n"],
  ["big5", false, "text\n我的訂單在哪裡？\n"],
  ["shift_jis", false, "text\n注文はどこですか\n"],
  ["euc-kr", false, "text\n주문을 취소하고 싶어요\n"],
  ["windows-1252", false, "text\nOù est ma commande à 5 € ?\n"],
])("reads %s", async (encoding, addBOM, text) => {
  const bytes = iconv.encode(text.replaceAll("\n", "\r\n"), encoding, { addBOM });
  expect(await read(gzipSync(bytes))).toMatchObject({ text, extension: "csv" });
});

it("says when it guessed, and takes an encoding in place of the guess", async () => {
  expect((await read(iconv.encode("你好", "gbk"))).guessed).toBe("gb18030");
  expect(await read(iconv.encode("да", "koi8-r"), "koi8-r")).toMatchObject({ text: "да" });
});

it("names what it cannot read", async () => {
  await expect(readTextFile(join(folder, "none"))).rejects.toThrow("no such file");
  await expect(read(Buffer.from("PK\x03\x04"))).rejects.toThrow("Save it as CSV");
  await expect(read(Buffer.from("a"), "klingon")).rejects.toThrow('Unknown encoding "klingon"');
  await expect(read(Buffer.concat([Buffer.from("你好吗\n谢谢"), Buffer.of(0xff)]))).rejects.toThrow("line 2");
});
