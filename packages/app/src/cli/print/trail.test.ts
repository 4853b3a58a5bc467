import { expect, test } from "vitest";
import { describeRecord } from "./trail.js";

const event = { event_id: "evt_1", trail_id: "t", index: 0, timestamp: "2026-01-01T00:00:00.000Z" };

test("an erasure says what it erased, and who asked", () => {
  const erasure = { by: "card_id", value: "card_7", count: 2 };
  const writer = { kind: "certificate", id: "ab12", subject: "ops" };
  const text = describeRecord({ trail_event: { ...event, type: "erasure", erasure, writer }, erased: false });
  expect(text).toMatch(/^Erased +what was said in 2 events with card_id card_7$/m);
  expect(text).toMatch(/^Writer +certificate ab12 \(ops\)$/m);
});

test("another system's payload is shown, and cannot drive the terminal", () => {
  const text = describeRecord({
    trail_event: { ...event, type: "door" },
    payload: { state: "open\u009b2J" },
    erased: false,
  });
  expect(text).toContain('{"state":"open\\u009b2J"}');
});
