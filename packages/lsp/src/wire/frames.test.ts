import fc from "fast-check";
import { expect, it } from "vitest";
import { FrameReader, framed, TOO_LARGE } from "./frames.js";

it("reads the same messages wherever the bytes are cut", () => {
  const texts = fc.array(fc.string({ unit: "grapheme" }).map((text) => JSON.stringify(text)));
  fc.assert(
    fc.property(texts, fc.integer({ min: 1, max: 80 }), (sent, size) => {
      const bytes = Buffer.from(sent.map(framed).join(""));
      const reader = new FrameReader();
      const read = [];
      for (let at = 0; at < bytes.length; at += size) read.push(...reader.push(bytes.subarray(at, at + size)));
      expect(read).toEqual(sent.map((text) => ({ text })));
    }),
    { seed: 1 },
  );
});

it("takes other headers, any case, bare line feeds and empty bodies", () => {
  const input = "Content-Type: a\r\ncontent-length:2\r\n\r\n{}\nContent-Length: 0\r\n\r\nContent-Length: 1\n\n1";
  expect(new FrameReader().push(Buffer.from(input))).toEqual([{ text: "{}" }, { text: "1" }]);
});

it("goes on after a bad header and after a body that is too large", () => {
  const reader = new FrameReader();
  expect(reader.push(Buffer.from(`Content-Length: -1\r\n\r\n{}${framed("1")}`))).toEqual([
    { fault: expect.any(String) },
    { text: "1" },
  ]);
  expect(reader.push(Buffer.from("Content-Length: 10485761\r\n\r\nx"))).toEqual([{ fault: TOO_LARGE }]);
  expect(reader.push(Buffer.from("x".repeat(10_485_760) + framed("2")))).toEqual([{ text: "2" }]);
});
