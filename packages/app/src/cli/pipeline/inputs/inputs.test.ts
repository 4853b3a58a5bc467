import { gzipSync } from "node:zlib";
import { expect, it } from "vitest";
import { command, saved } from "../fixtures/pipeline.js";

const echo = (type: string) => saved(`in value: ${type}\nout value`);
const run = async (...args: string[]) => {
  const { status, out } = await command(["pipeline", "run", "-j", ...args]);
  return { code: status, ...JSON.parse(out) };
};

it.each([
  ["String", "42", "42"],
  ["String", "1.50", "1.50"],
  ["String", "null", "null"],
  ["String", '{"a": 1}', '{"a": 1}'],
  ["String", '"quoted"', "quoted"],
  ["String", "a=b==", "a=b=="],
  ["String", "data.json", "data.json"],
  ["String", "", ""],
  ["Optional<String>", "true", "true"],
  ["Optional<String>", "null", null],
  ["String | Int", "7", 7],
  ["String | Int", "7.5", "7.5"],
  ["List<Int>", "[1, 2]", [1, 2]],
  ["{ on: Boolean }", '{"on": false}', { on: false }],
])("reads a %s from %j", async (type, text, value) => {
  expect((await run(echo(type), "--input", `value=${text}`)).outputs).toEqual({ value });
});

it("reads files and objects, under the flags", async () => {
  const program = saved("in a: Int\nin b: Int\nin c: Int\nin d: Int\nall = [a, b, c, d]\nout all");
  const [first, second] = [saved({ a: 1, b: 1, c: 1 }, ".json"), saved({ b: 2, c: 2 }, "day=2.json")];
  const { outputs } = await run(program, "-i", "c=3", "-f", first, "-i", second, "-i", '{"d": 4, "e": "x=y"}');
  expect(outputs.all).toEqual([1, 2, 3, 4]);
});

it("reads programs and inputs as Windows saves them", async () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, "utf16le");
  const program = saved(utf16('in a: String\r\nb = concat(a, "好")\r\nout b\r\n'));
  expect((await run(program, "-f", saved(utf16('{"a": "你"}'), ".json"))).outputs).toEqual({ b: "你好" });
});

it("warns of an input that is not declared", async () => {
  const { warnings } = await run(echo("Optional<Int>"), "-i", "valeu=1", "-i", "__proto__={}");
  expect(warnings).toEqual([
    "The pipeline declares no input 'valeu'. Did you mean 'value'?",
    "The pipeline declares no input '__proto__'. Its inputs are value.",
  ]);
});

it.each([
  [["-i", "value"], /name=value or a JSON file/],
  [["-i", "=1"], /name=value or a JSON file/],
  [["-i", "missing.json"], /no such file/],
  [["-f", saved("[1]", ".json")], /one JSON object/],
  [["-f", saved("{value: 1}", ".json")], /not valid JSON/],
  [["-f", saved(Buffer.alloc(10 * 2 ** 20 + 1, " "), ".json")], /limit of 10 MiB/],
  [["-f", saved(gzipSync(Buffer.alloc(10 * 2 ** 20 + 1, " ")), ".json.gz")], /limit of 10 MiB/],
  [["-f", "-", "-i", "-"], /Only one file/],
])("refuses %j", async (args, message) => {
  expect(await run(echo("Int"), ...args)).toMatchObject({ code: 10, error: expect.stringMatching(message) });
});
