import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "effection";
import { afterAll, expect, it } from "vitest";
import { readCorpus } from "./index.js";
import { translateExample } from "./translate-examples.js";

const folder = mkdtempSync(join(tmpdir(), "corpus-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function read(name: string, text: string, tests = false) {
  const warnings: string[] = [];
  writeFileSync(join(folder, name), text);
  const corpus = await readCorpus([join(folder, name)], {
    tests,
    onWarning: (line) => warnings.push(line.replace(/^.*?, /, "")),
  });
  const marked = corpus.examples.map(({ text, intent, slots = [] }) =>
    [intent, text, ...slots.map(({ name, start, end }) => `${name}=${text.slice(start, end)}`)].join("|"),
  );
  return { ...corpus, marked, warnings };
}

it("reads Rasa's YAML, and reports its bad lines", async () => {
  const yaml = `version: "3.1"
nlu:
- intent: no
  examples: |
    - 🎉 from [NYC](city:New York) to [LA]{"entity": "city", "value": "Los Angeles", "role": "to"}
    forgot the dash
    - see [this](https://example.com)
    - a [b]{broken}
- intent: out_of_scope
  examples:
  - text: |
      pizza
    metadata: {a: 1}
- synonym: New York
  examples: |
    - big apple
- lookup: city
  examples: |
    - Oslo
- regex: code
  examples: |
    - (?i)(?P<n>\\d{4})
    - (open
stories: []
`;
  expect(await read("nlu.yml", yaml)).toMatchObject({
    marked: ["no|🎉 from NYC to LA|city=NYC|city=LA", "no|see [this](https://example.com)", "unknown|pizza"],
    synonyms: { NYC: "New York", LA: "Los Angeles", "big apple": "New York" },
    lookups: { city: ["Oslo"] },
    regexes: { code: ["(?<n>\\d{4})"] },
    warnings: [6, 8, 23].map((line) => expect.stringContaining(`line ${line}:`)),
  });
  await expect(read("bad.yml", "nlu:\n- a: [\n")).rejects.toThrow(/not valid YAML.*line \d/);
});

it("reads an NLP.js corpus, filling in its entities", async () => {
  const json = JSON.stringify({
    data: [
      { intent: "order", utterances: ["one @drink now"], tests: ["tea!"] },
      { intent: "None", utterances: ["mail a@drink.example"] },
    ],
    entities: { drink: { options: { coffee: ["joe"], tea: ["chai"] } }, code: "/\\d+/gi" },
  });
  expect(await read("corpus.json", json)).toMatchObject({
    marked: ["order|one joe now|drink=joe", "order|one chai now|drink=chai", "unknown|mail a@drink.example"],
    synonyms: { joe: "coffee" },
    regexes: { code: ["\\d+"] },
  });
  expect((await read("corpus.json", json, true)).marked).toEqual(["order|tea!"]);
});

it.each([
  ["a.csv", "Menu\nCategory;Utterance\norder;a [tea](drink)\norder;more\n"],
  ["a.tsv", "a [tea](drink)\torder\nmore\torder\n"],
  [
    "a.jsonl",
    '{"text":"a tea","intent":"order","slots":[{"name":"drink","start":2,"end":5}]}\n{"text":"more","label":"order"}',
  ],
])("reads the same rows from %s", async (name, text) => {
  const { marked, examples } = await read(name, text);
  expect([marked, examples[1]?.slots]).toEqual([["order|a tea|drink=tea", "order|more"], []]);
});

it("takes spellings of one intent as one, and says so", async () => {
  expect(await read("d.csv", "```csv\ntext,intent\nhi,greet\nyo,Greet.\n```\n")).toMatchObject({
    marked: ["greet|hi", "greet|yo"],
    warnings: ['Reading the intent "Greet." as "greet".'],
  });
});

it("names what a row or a table lacks", async () => {
  expect((await read("b.csv", "text,intent\nhi,greet\nlost,\n")).warnings).toEqual(["line 3: 'intent' is missing."]);
  await expect(read("b.csv", "text,mood\nhi,good\n")).rejects.toThrow('no "intent" column');
});

it("keeps slots on their words through a translation", async () => {
  const { examples, ...lexicon } = await read("c.csv", "text,intent\nfrom [Rome](from) to [NYC](to:New York),go\n");
  const said: Record<string, string> = {
    "from Rome to NYC": "罗马去纽约",
    "from {{0}} to {{1}}": "去 {{1}} 从 {{0}}",
    Rome: "罗马。",
    NYC: "纽约",
  };
  const added = await run(() =>
    translateExample(examples[0]!, { examples, ...lexicon }, function* (text) {
      return said[text];
    }),
  );
  expect(added).toMatchObject([
    { text: "罗马去纽约", intent: "go" },
    {
      text: "去纽约 从罗马",
      slots: [
        { name: "to", start: 1, end: 3 },
        { name: "from", start: 5, end: 7 },
      ],
    },
  ]);
  expect(lexicon.synonyms.纽约).toBe("New York");
});
