import { createHmac } from "node:crypto";
import { expect, test } from "vitest";
import { hmacWith } from "./hmac.js";

test("agrees with Node's HMAC, whatever came before", () => {
  const key = Uint8Array.from({ length: 32 }, (_, n) => n * 7);
  const hmac = hmacWith(key);
  for (const text of ["long ".repeat(50), "", "a\n😀", "密".repeat(341), "密".repeat(342), "x".repeat(5000), "a"]) {
    expect(hmac(text)).toBe(createHmac("sha256", key).update(text).digest("base64"));
  }
});
