import { run } from "effection";
import { expect, it } from "vitest";
import { Inbox } from "./inbox.js";

it("ends with the reason when too many messages wait", async () => {
  const inbox = new Inbox();
  inbox.add(Array(10_000).fill({ text: "{}" }));
  expect(await run(() => inbox.next())).toEqual({ text: "{}" });
  inbox.add([{ text: "{}" }, { text: "{}" }]);
  expect(await run(() => inbox.next())).toEqual({ fault: expect.stringContaining("10,000 messages") });
  expect(await run(() => inbox.next())).toBeUndefined();
});
