import { setImmediate } from "node:timers/promises";
import { expect, it } from "vitest";
import { Allowance } from "./allowance.js";

it("allows a burst, and then asks for the rest that keeps a connection to its share", async () => {
  let clock = 0;
  const allowance = new Allowance(0.25, () => clock);
  const work = async (ms: number) => {
    allowance.charge();
    allowance.charge();
    clock += ms;
    await setImmediate();
    return allowance.restMs;
  };
  expect(await work(1000)).toBe(0);
  expect(await work(1000)).toBe(2000);
  clock += 2000;
  expect(await work(100)).toBe(300);
  clock += 3_600_000;
  expect(await work(2000)).toBe(2000);
});
