import { expect, it } from "vitest";
import { quickened } from "./compiled.js";
import { GlyphRequest } from "./request.js";
import { validate } from "./validate.js";

const bodies = [
  '{"own":{"kept":[1]},"options":{"canonical":false,"x":null},"turn":{"lang":"zh_CN","text":"你好"}}',
  '{"turn":{"text":"hi","__proto__":{"lang":"xx"}},"__proto__":{"polluted":true}}',
  '{"turn":{"text":" "}}',
  '{"turn":{"text":"hi"},"options":{"now":"today"}}',
  '{"turn":{"text":"hi","target_langs":[7]},"request_id":"a\\u0000"}',
  '{"turn":{"text":"hi"},"\\ud800":1}',
  "{}",
];

function outcome(body: string) {
  try {
    const value = validate(GlyphRequest, JSON.parse(body));
    return [JSON.stringify(value), value.polluted, value.turn.lang];
  } catch (error) {
    return (error as Error).message;
  }
}

it("gives the same values and errors once a schema has been compiled", () => {
  const before = bodies.map(outcome);
  expect(quickened(GlyphRequest)).toBe(GlyphRequest);
  for (let use = 0; use < 100; use++) quickened(GlyphRequest);
  expect(quickened(GlyphRequest)).not.toBe(GlyphRequest);
  expect(bodies.map(outcome)).toEqual(before);
});
