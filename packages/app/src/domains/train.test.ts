import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { earthcloud } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";

const said = {
  order: [
    "a [coffee](drink) please",
    "I want a [tea](drink)",
    "bring me some [milk](drink)",
    "can I have a [coffee](drink)",
    "I would like a cup of [tea](drink)",
    "give me a glass of [water](drink)",
  ],
  hours: [
    "when do you open",
    "what time do you close",
    "are you open on Sunday",
    "how late are you open",
    "is the shop closed today",
    "tell me your opening hours",
  ],
};
const rows = Object.entries(said).flatMap(([intent, texts]) => texts.map((text) => [text, intent]));

function save(name: string, content: string | Buffer) {
  const folder = freshPath();
  mkdirSync(folder);
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const csv = save("cafe.csv", `text,intent\n${rows.join("\n")}\n`);
const parse = (home: string, text: string) =>
  JSON.parse(earthcloud(home, ["parse", text, "--domain", "cafe", "--no-canonical", "--no-trail", "--json"]).stdout)
    .glyphir_block;

it("trains the same file from a clean table and from a spreadsheet's, naming the bad row", () => {
  const messy = `\ufeffCafé bot\r\nText;INTENT\r\n${rows.map((row) => row.join(";")).join("\r\n")}\r\nno intent;\r\n`;
  const [clean, saved] = [csv, save("cafe.csv", Buffer.from(messy, "utf16le"))].map((file) =>
    earthcloud(freshPath(), ["train", file, "--domain", "cafe", "--json"]),
  );
  expect(saved!.stderr).toContain("line 15: 'intent' is missing");
  expect(readFileSync(JSON.parse(saved!.stdout).file).equals(readFileSync(JSON.parse(clean!.stdout).file))).toBe(true);
});

it("parses and measures with a trained domain, its lookups and synonyms included", () => {
  const home = freshPath();
  const lexicon = save(
    "nlu.yml",
    "nlu:\n- lookup: drink\n  examples: |\n    - cuppa\n- synonym: tea\n  examples: |\n    - cuppa\n",
  );
  expect(earthcloud(home, ["train", csv, lexicon, "--domain", "cafe"]).stdout).toContain("2 intents, 1 slot\n");
  expect(parse(home, "Could I have a cuppa?").segments[0]).toMatchObject({
    intent: { kind: "order" },
    slots: [{ name: "drink", resolved: "tea" }],
  });
  const test = save(
    "test.csv",
    "text,intent\nI want a [coffee](drink),order\nwhen do you close,order\nzzqx vvbn,oos\n",
  );
  expect(JSON.parse(earthcloud(home, ["eval", test, "--domain", "cafe", "--json"]).stdout)).toMatchObject({
    accuracy: 0.5,
    slot_f1: 1,
    out_of_scope_recall: 1,
    confusions: [{ expected: "order", got: "hours", count: 1 }],
  });
});

it("serves Chinese from English examples with --translate", () => {
  const home = freshPath();
  expect(earthcloud(home, ["train", csv, "--domain", "cafe", "--translate", "zh-CN"]).status).toBe(0);
  expect(parse(home, "我想要一杯咖啡").segments[0]).toMatchObject({
    intent: { kind: "order" },
    slots: expect.arrayContaining([expect.objectContaining({ name: "drink", value: "咖啡" })]),
  });
  expect(earthcloud(home, ["train", csv, "--domain", "cafe", "--translate", "sw"]).stderr).toContain(
    "Cannot translate the examples into sw",
  );
});

it("keeps domain names inside the data folder", () => {
  expect(earthcloud(freshPath(), ["train", csv, "--domain", "../up"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("'domain'"),
  });
});
