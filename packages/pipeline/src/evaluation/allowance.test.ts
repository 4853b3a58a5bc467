import { expect, test } from "vitest";
import { Allowance } from "./allowance.js";

test("a run may do more the more it is given, up to a ceiling", () => {
  const text = (units: number) => "x".repeat(units * 8 - 1);
  expect(() => new Allowance(() => []).spend(8_000_001)).toThrow("limit of 8,000,000 units");
  expect(() => new Allowance(() => [text(1000)]).spend(8_032_001)).toThrow("limit of 8,032,000 units");
  const fed = new Allowance(() => []);
  fed.earn(text(1_000_000));
  fed.spend(30_000_000);
  expect(() => fed.spend(1)).toThrow("limit of 30,000,000 units");
});
