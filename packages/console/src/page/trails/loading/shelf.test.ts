import { expect, test, vi } from "vitest";
import { createShelf } from "./shelf.js";

test("runs few loads at once, skips those that nobody waits for, and keeps few values", async () => {
  const shelf = createShelf({ atOnce: 2, spare: 1 });
  const begun = [];
  const leave = [..."abcd"].map((key) =>
    shelf.watch(
      key,
      async () => begun.push(key) && key,
      () => {},
    ),
  );
  expect(begun).toEqual(["a", "b"]);
  leave[2]();
  await vi.waitFor(() => expect(shelf.peek("d")).toEqual({ value: "d" }));
  expect(begun).toEqual(["a", "b", "d"]);
  for (const stop of leave) stop();
  expect([..."abcd"].filter(shelf.peek)).toEqual(["d"]);
});

test("a load that is under way when the shelf is renewed is made again", async () => {
  const shelf = createShelf({ atOnce: 1, spare: 1 });
  let loads = 0;
  shelf.watch(
    "a",
    async () => ++loads,
    () => {},
  );
  shelf.renew();
  await vi.waitFor(() => expect(shelf.peek("a")).toEqual({ value: 2 }));
});
