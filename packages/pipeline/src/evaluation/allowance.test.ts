import { expect, test } from "vitest";
import { harness, same } from "../engine/fixtures/harness.js";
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

test("lists within lists that cannot finish are refused at once, unless an arm may spare the inner one", async () => {
  const { start, calls } = harness({ Same: same });
  const inputs = { r: Array.from({ length: 6000 }, (_, at) => at) };
  const certain = await start("in r: List<Int>\nm = map(r, (a) => map(r, (b) => Same(a + b)))\nout m", inputs);
  expect([certain.error, calls]).toEqual([expect.stringContaining("The run is too large"), []]);
  const spared = await start(
    "in r: List<Int>\nm = map(r, (a) => if (a == 0) map(r, (b) => a + b) else [a])\nout m",
    inputs,
  );
  expect(spared.status).toBe("completed");
});
