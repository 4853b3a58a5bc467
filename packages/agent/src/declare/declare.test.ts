import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { type ArgsOf, agent, operation, type ResultOf } from "../index.js";
import { checkPayload } from "../remote/index.js";

const input = z.object({ ports: z.array(z.object({ name: z.string() })) });
const Tides = agent("tides", {
  heights: operation({ input, output: z.array(z.number()) }),
  typed: operation<string, number>(),
  reset: operation({ input: z.void(), output: z.void() }),
});

test("a method builds an inert invocation, and the schemas can be read back", () => {
  expect(Tides.typed("Brest")).toEqual({ effectId: "tides.typed", data: "Brest" });
  expect(Tides.operations.heights.input).toBe(input);
  expectTypeOf<ArgsOf<typeof Tides.operations.heights>>().toEqualTypeOf<{ ports: { name: string }[] }>();
  expectTypeOf<ResultOf<typeof Tides.operations.typed>>().toEqualTypeOf<number>();
});

test("names that could never be reached are refused", () => {
  expect(() => agent("a.b", {})).toThrow("'a.b'");
  expect(() => agent("", {})).toThrow("non-empty");
  expect(() => agent("a", { id: operation() })).toThrow("'id'");
});

test("a failed check names the field, and blames the side at fault", () => {
  expect(() => checkPayload(Tides, "heights", "input", { ports: [{ name: 1 }] })).toThrow(
    expect.objectContaining({ code: "invalid_request", message: expect.stringContaining("'ports[0].name'") }),
  );
  expect(() => checkPayload(Tides, "heights", "output", null)).toThrow(
    expect.objectContaining({ code: "internal_error", message: expect.stringContaining("output of tides.heights") }),
  );
  expect(() => checkPayload(Tides, "heights", "output", Array(10_000).fill("x"))).toThrow(/^.{1,500}$/);
});

test("null stands for nothing, and an operation without schemas takes anything", () => {
  expect(checkPayload(Tides, "reset", "input", null)).toBeUndefined();
  expect(checkPayload(Tides, "typed", "input", 5)).toBe(5);
});
