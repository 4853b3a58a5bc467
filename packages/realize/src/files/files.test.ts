import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { readEntries, readTemplates } from "./index.js";

const folder = mkdtempSync(join(tmpdir(), "realize-"));
afterAll(() => rmSync(folder, { recursive: true }));

function save(name: string, text: string) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

it.each([
  ["a.csv", 'Our terms\n\nID;EN;zh_cn;notes\n1;"Tea & cake";茶和蛋糕;x\n2;alone;;\n'],
  ["a.tsv", "English\t简体中文\nTea & cake\t茶和蛋糕\n"],
  [
    "a.tmx",
    '<?xml version="1.0"?><!DOCTYPE tmx SYSTEM "tmx14.dtd"><tmx><body><tu><tuv xml:lang="EN"><note>n</note><seg><bpt>&lt;b></bpt>Tea &amp; <hi>cake</hi></seg></tuv><tuv lang="zh-CN"><seg><![CDATA[茶和蛋糕]]></seg></tuv></tu></body></tmx>',
  ],
])("reads entries from %s", async (name, text) => {
  const entries = await readEntries(save(name, text));
  expect(entries.map((entry) => Object.entries(entry).map(([tag, words]) => tag.slice(0, 2) + words))).toEqual([
    ["enTea & cake", "zh茶和蛋糕"],
  ]);
});

it.each([
  ["b.csv", "one,two\nthree,four\n", "names two or more languages"],
  ["b.csv", "en,de\nyes,ja\nwell, yes,nun ja\n", "line 3"],
  ["b.tmx", "<tmx><tu></tmx>", "not valid XML"],
])("names the fault of %s", async (name, text, message) => {
  await expect(readEntries(save(name, text))).rejects.toThrow(message);
});

it("reads templates, and names the line of a broken one", async () => {
  const csv = "Intent,Language,Template,Paraphrase\nbye,de,Tschüss {name},TRUE\n";
  expect(await readTemplates(save("t.csv", csv))).toEqual([
    { intent: "bye", lang: "de", text: "Tschüss {name}", paraphrase: true },
  ]);
  await expect(readTemplates(save("t.csv", `${csv}bye,xx,a\n`))).rejects.toThrow(/line 3: .*no known language/);
});
