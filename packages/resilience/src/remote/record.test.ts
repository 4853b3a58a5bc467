import { expect, test } from "vitest";
import { readRecord } from "./record.js";

const text = { serialize: (value) => Buffer.from(value), deserialize: (bytes) => Buffer.from(bytes).toString() };

test("a record as release 0.1 wrote it is read, and one of a newer format is a miss", () => {
  const record = "earthcloud-cache/1 shop 1000 61000 utf8\ntea";
  expect(readRecord(record, "shop", text)).toEqual({ value: "tea", createdAt: 1000, expiresAt: 61_000 });
  expect(readRecord(record.replace("/1", "/2"), "shop", text)).toBeUndefined();
});
