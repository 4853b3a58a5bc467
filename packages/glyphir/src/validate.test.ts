import { expect, it } from "vitest";
import { Capabilities, EarthCloudError, GlyphRequest, validate } from "./index.js";

const cyclic: Record<string, unknown> = {};
cyclic.self = cyclic;

it.each([
  [{}, "Missing 'turn' field."],
  [[], "The body must be of type object."],
  [{ turn: { text: 5 } }, "'turn.text' must be of type string."],
  [{ turn: { text: " \n" } }, "'turn.text' must not be empty."],
  [{ turn: { text: "a".repeat(100_001) } }, "'turn.text' is over the limit of 100000 characters."],
  [{ turn: { text: "a", target_langs: ["en", "not a tag"] } }, "'turn.target_langs[1]' must be a language tag"],
  [{ turn: { text: "a" }, options: { now: "soon" } }, "'options.now' must be a time"],
  [{ turn: { text: "a" }, session_id: "a\0" }, "'session_id' must not hold control characters."],
  [{ turn: { text: "a\ud83d" } }, "'turn.text' holds a lone surrogate"],
  [{ turn: { text: "a" }, own: { "\udc00": 1 } }, "holds a lone surrogate"],
  [{ turn: { text: "a" }, own: Number.POSITIVE_INFINITY }, "'own' must be a finite number."],
  [{ turn: { text: "a" }, own: cyclic }, "nested deeper than 64 levels"],
])("[GLY-2] [GLY-3] names the fault in request %#", (request, message) => {
  expect(() => validate(GlyphRequest, request)).toThrow(message);
});

it("explains the form of a union that the value was meant to be", () => {
  expect(() => validate(Capabilities, [{ id: "tool:a", intents: "x" }])).toThrow("'[0].intents' must be of type array");
});

it("[GLY-41] knows its errors after a transport, and hides the text of others", () => {
  expect(EarthCloudError.from(Object.assign(new Error("Erased."), { code: "gone" }))).toMatchObject({
    status: 410,
    message: "Erased.",
  });
  expect(JSON.stringify(EarthCloudError.from(new Error("password")))).not.toContain("password");
});
