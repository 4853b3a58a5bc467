import { expect, test, vi } from "vitest";
import { spec } from "../fixtures/tides.js";
import { createAcquire } from "../index.js";

test("documents come through the caller's readers, which see only the manifest's ids", async () => {
  const readFixture = vi.fn((id, kind) => `fixture ${id} ${kind}`);
  const { acquireFixture, acquireEmittedMarkdown } = createAcquire({
    manifest: [{ id: "tides", loadSpec: spec }],
    readFixture,
    readEmitted: async (id, kind) => `emitted ${id} ${kind}`,
  });
  expect(await acquireFixture("tides", "spec")).toBe("fixture tides spec");
  expect(await acquireEmittedMarkdown("tides", "plan")).toBe("emitted tides plan");
  await expect(acquireFixture("ports", "spec")).rejects.toThrow('no "ports". It has: tides');
  await expect(acquireFixture("tides", "notes" as any)).rejects.toThrow('not "notes"');
  expect(readFixture).toHaveBeenCalledOnce();
});
