import { expect, it } from "vitest";
import { parseRows, type RowOptions } from "./index.js";

const columns = { text: ["utterance"], intent: ["label"] };
const parse = (text: string, extension = "", options: Partial<RowOptions> = {}) =>
  parseRows({ name: "a", extension, text }, { columns, ...options });

it.each([
  'text,intent\n"Hi, you",greet\n',
  "Export of March\n\n Utterance ;LABEL\nHi, you;greet\n;\n",
  'sep=,\nintent, text\ngreet, "Hi, you"\nintent,text\n',
  "intent\ttext\t\ngreet\tHi, you\t\n",
  '{"Text":"Hi, you","label":"greet"}\n\n',
  '[\n{"text":"Hi, you",\n"intent":"greet"}]',
])("gives the same row for %j", (text) => {
  expect(parse(text)).toMatchObject({ rows: [{ fields: { text: "Hi, you", intent: "greet" } }], problems: [] });
});

it("reports bad rows by line and keeps the rest", () => {
  expect(parse('Title\ntext,intent\n"two\nlines",a\nx,y,z\nok,b\n"open,c\n')).toMatchObject({
    rows: [{ line: 3 }, { line: 6 }],
    problems: [{ line: 5 }, { line: 7, message: expect.stringContaining("never closed") }],
  });
  expect(parse('{"text":"a"}\n{oops\n5\n{"text":"b"}')).toMatchObject({
    rows: [{ line: 1 }, { line: 4 }],
    problems: [{ line: 2 }, { line: 3 }],
  });
});

it("leaves quotes in tab-separated text that no spreadsheet wrote", () => {
  expect(parse('text\tintent\n"Yes" he said\ta\n').rows[0]?.fields.text).toBe('"Yes" he said');
});

it("takes plain lines as they are, commas and braces too", () => {
  const { rows } = parse("{name}, hello\ntext, please\n", "txt", { plainLines: true });
  expect(rows.map(({ fields }) => fields.text)).toEqual(["{name}, hello", "text, please"]);
});

it("refuses a table without a header, unless the caller names its columns", () => {
  expect(() => parse("a;b\nc;d")).toThrow('no header row with a "text" column');
  expect(parse("a;b\nc;d", "", { nameColumns: () => ["intent", "text"] }).rows[1]).toEqual({
    line: 2,
    fields: { intent: "c", text: "d" },
  });
});
