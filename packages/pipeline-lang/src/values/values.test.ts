import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ANY, BOOLEAN, FLOAT, INT, listOf, optionalOf, STRING } from "../types/build.js";
import type { Type } from "../types/type.js";
import { unionOf } from "../types/union.js";
import {
  converter,
  countCharacters,
  createBudget,
  decode,
  encode,
  encodeArgument,
  replaceText,
  splitText,
  ValueError,
  zeroOf,
} from "./index.js";

const record = (fields: Record<string, Type>): Type => ({
  kind: "record",
  fields: Object.entries(fields).map(([name, type]) => ({ name, type })),
});
const open = (fields: Record<string, Type>) => ({ ...record(fields), open: true }) as Type;
const mapOf = (key: Type, value: Type): Type => ({ kind: "map", key, value });
const through = (json: unknown, type: Type) => encode(decode(json, type, "v"), type);
const converted = (json: unknown, from: Type, to: Type) => encode(converter(from, to)(decode(json, from, "v")), to);

describe("decode", () => {
  test.each<[unknown, Type, string]>([
    ["1", INT, "'v': expected Int, got String"],
    [1.5, INT, "'v': expected Int, got Float"],
    [2 ** 53, INT, "outside the safe integers"],
    [Number.NaN, FLOAT, "expected Float, got NaN"],
    [[Number.POSITIVE_INFINITY], ANY, "'v[0]': expected JSON, got Infinity"],
    [{ n: 1n }, ANY, "'v.n': expected JSON, got a bigint"],
    [null, STRING, "expected String, got null"],
    [
      { a: [{ b: 1 }, { b: true }] },
      record({ a: listOf(record({ b: INT })) }),
      "'v.a[1].b': expected Int, got Boolean",
    ],
    [{}, record({ constructor: STRING }), "'v.constructor': expected String, but the field is missing"],
    [{ 1: "a" }, mapOf(INT, STRING), "expected a list of [key, value] pairs"],
    [[[1]], mapOf(INT, STRING), "'v[0]': expected a [key, value] pair"],
    [true, unionOf([INT, STRING]), "expected Int | String, got Boolean"],
    [{ tag: "Int", value: "x" }, unionOf([INT, STRING]), "expected Int, got String"],
  ])("refuses %#", (json, type, message) => {
    expect(() => decode(json, type, "v")).toThrow(ValueError);
    expect(() => decode(json, type, "v")).toThrow(message);
  });

  test("a message holds no long text and no terminal escape", () => {
    const json = { [`\u001b\u009b[2J${"k".repeat(9999)}`]: "v".repeat(9999) };
    expect(() => decode(json, mapOf(STRING, INT), "v")).toThrow(/^[ -~…]{1,150}$/);
  });

  test("takes the variant that keeps most", () => {
    const a = record({ a: INT });
    const ab = record({ a: INT, b: INT });
    const sparse = record({ a: INT, x: optionalOf(INT), y: optionalOf(INT) });
    expect(through({ a: 1, b: 2, c: 3 }, unionOf([a, ab, sparse]))).toEqual({ a: 1, b: 2 });
    expect(through({ a: 1, b: "no" }, unionOf([a, ab, sparse]))).toEqual({ a: 1 });
    expect(through([{ a: 1, b: 2 }], unionOf([listOf(a), listOf(ab)]))).toEqual([{ a: 1, b: 2 }]);
  });

  test("reads a tag however it is spaced, unless a variant has those two fields", () => {
    const type = unionOf([record({ a: INT, b: INT }), record({ a: INT })]);
    expect(through({ tag: "{a:Int}", value: { a: 1, b: 2 } }, type)).toEqual({ a: 1 });
    const json = { tag: "Int", value: 1 };
    expect(through(json, unionOf([INT, record({ tag: STRING, value: INT })]))).toEqual(json);
  });

  test("a repeated key of a map keeps its last value", () => {
    expect(through(JSON.parse('[["a", 1], ["a", 2]]'), mapOf(STRING, INT))).toEqual({ a: 2 });
  });

  test.each([record(JSON.parse('{"__proto__": {"kind": "any"}}')), open({}), mapOf(STRING, ANY), ANY])(
    "__proto__ is an ordinary field %#",
    (type) => {
      const text = '{"__proto__":{"x":1}}';
      expect(JSON.stringify(through(JSON.parse(text), type))).toBe(text);
    },
  );

  test("refuses what is too deep or too large", () => {
    const cycle: unknown[] = [];
    cycle.push(cycle);
    expect(() => decode(cycle, ANY, "v")).toThrow(/'v'.*256 levels/);
    expect(() => decode(new Array(1_000_001), listOf(INT), "v")).toThrow("1,000,000 items");
    expect(() => decode(new Array(5).fill("x".repeat(15e6)), ANY, "v")).toThrow("64,000,000 characters");
    expect(() => decode([1, 2, 3], listOf(INT), "v", createBudget(2))).toThrow("2 units of work");
  });
});

describe("encode", () => {
  const fields = { a: INT, note: optionalOf(STRING) };

  test("None is null, but absent in an argument or an open record", () => {
    expect(encode({ a: 1, note: null }, record(fields))).toStrictEqual({ a: 1, note: null });
    expect(encodeArgument([{ a: 1, note: null }], listOf(record(fields)))).toStrictEqual([{ a: 1 }]);
    expect(encode({ a: 1, note: null }, open(fields))).toStrictEqual({ a: 1 });
  });

  test("JSON that fits an open record comes out as it went in, also by way of another open type", () => {
    const type = open({ ...fields, inner: optionalOf(open(fields)), counts: optionalOf(mapOf(STRING, INT)) });
    const other = open({ a: FLOAT, note: optionalOf(STRING), extra: optionalOf(ANY) });
    const some = { a: fc.integer(), note: fc.option(fc.string()), extra: fc.jsonValue({ maxDepth: 2 }) };
    const inner = fc.option(fc.record(some, { requiredKeys: ["a"] }));
    const block = fc.record({ ...some, inner, counts: fc.dictionary(fc.string(), fc.nat()) }, { requiredKeys: ["a"] });
    const property = fc.property(block, (made) => {
      const json = JSON.parse(JSON.stringify(made));
      const value = decode(json, type, "block");
      expect(encodeArgument(value, type)).toEqual(json);
      expect(encodeArgument(converter(type, other)(value), other)).toEqual(json);
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });

  test("a module cannot change a value through its argument", () => {
    const value = [[1]];
    (encodeArgument(value, ANY) as number[][])[0]!.pop();
    expect(value).toEqual([[1]]);
  });
});

describe("converter", () => {
  test("copies nothing between equal types", () => {
    const make = () => listOf(record({ a: optionalOf(unionOf([INT, STRING])), b: mapOf(STRING, optionalOf(ANY)) }));
    const value = decode([{ a: 1, b: { k: [1] } }], make(), "v");
    expect(converter(make(), make())(value)).toBe(value);
  });

  test.each<[string, unknown, Type, Type, unknown]>([
    [
      "drops and fills",
      { a: 1, b: 2 },
      record({ a: INT, b: INT }),
      record({ a: INT, c: optionalOf(INT) }),
      { a: 1, c: null },
    ],
    ["a record as a map", { a: 1, b: 2.5 }, record({ a: INT, b: FLOAT }), mapOf(STRING, FLOAT), { a: 1, b: 2.5 }],
    [
      "an open record as a map",
      { a: 1, z: [2] },
      open({ a: INT, b: optionalOf(INT) }),
      mapOf(STRING, ANY),
      { a: 1, z: [2] },
    ],
    ["into any", [1, "x"], listOf(unionOf([INT, STRING])), ANY, [1, "x"]],
    [
      "into an open record",
      { a: 1, m: { k: 1 } },
      record({ a: INT, m: mapOf(STRING, INT) }),
      open({ a: INT }),
      { a: 1, m: { k: 1 } },
    ],
    ["out of an open record", { a: 1, z: 2 }, open({ a: INT }), record({ a: INT }), { a: 1 }],
    ["into a wider union", "x", unionOf([INT, STRING]), unionOf([BOOLEAN, INT, STRING]), "x"],
    [
      "into the nearest variant",
      { a: 1, b: 2, c: 3 },
      record({ a: INT, b: INT, c: INT }),
      unionOf([record({ a: INT }), record({ b: INT, c: INT })]),
      { b: 2, c: 3 },
    ],
    ["None into an optional union", null, optionalOf(INT), optionalOf(unionOf([INT, STRING])), null],
  ])("%s", (_, json, from, to, expected) => {
    expect(converted(json, from, to)).toStrictEqual(expected);
  });
});

test("zero values", () => {
  const type = record({
    s: STRING,
    f: FLOAT,
    b: BOOLEAN,
    l: listOf(INT),
    m: mapOf(STRING, INT),
    o: optionalOf(INT),
    u: unionOf([INT, STRING]),
  });
  expect(encode(zeroOf(type), type)).toEqual({ s: "", f: 0, b: false, l: [], m: {}, o: null, u: 0 });
});

describe("text", () => {
  test.each([
    ["你好", 2],
    ["e\u0301", 1],
    ["👨‍👩‍👧🇫🇷", 2],
    ["नमस्ते 👋🏽", 5],
    ["a\r\nb", 4],
    ["你\r\n好", 4],
  ])("%s has %i characters", (text, count) => {
    expect(countCharacters(text)).toBe(count);
    expect(splitText(text, "")).toHaveLength(count);
  });

  test("an empty target never cuts a character", () => {
    expect(replaceText("a😀", "", "-")).toBe("-a-😀-");
    expect(replaceText("", "", "-")).toBe("-");
  });
});
