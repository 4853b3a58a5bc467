import { run } from "effection";
import fc from "fast-check";
import { expect, test } from "vitest";
import { memoryStore, useTrail, verifyStore } from "../index.js";
import { signingKey } from "../keys/signing-key.js";
import { testKey } from "../testing/index.js";
import { verifyExport } from "../verify/index.js";

const KEY = testKey.verifierKey;

/** Trail "a" has five events, among those of "b": the second is erased, and the third never had a payload. */
const exported = (key = testKey, trail_id = "a", payloads = true) =>
  run(function* () {
    const trail = yield* useTrail({ store: memoryStore(), key });
    for (let n = 0; n < 10; n++) {
      const event = { trail_id: n % 2 ? "b" : "a", event_id: `e${n}` };
      yield* trail.append({ event, payload: n === 4 ? undefined : { text: `说 ${n}`, score: 1e21 } });
    }
    yield* trail.erase({ event_id: "e2" });
    return JSON.parse(JSON.stringify(yield* trail.export({ trail_id, payloads })));
  });

const file = await exported();
const foreign = await exported(signingKey(Buffer.alloc(32, 9)));

test("an export verifies, with or without its payloads", async () => {
  expect(await verifyExport(file, KEY)).toMatchObject({
    ok: true,
    events: 5,
    size: 11,
    payloads: { checked: 3, erased: 1, omitted: 0 },
  });
  const bare = await exported(testKey, "a", false);
  expect(JSON.stringify(bare)).not.toMatch(/说|salt/);
  expect(await verifyExport(bare, KEY)).toMatchObject({ ok: true, payloads: { checked: 0, erased: 1, omitted: 3 } });
});

test.each<[string, string, (copy: any) => unknown]>([
  ["a changed event", '"e6" is not in the signed log', (f) => Object.assign(f.events[3].trail_event, { lang: "fr" })],
  ["a changed payload", '"e0" has had its payload changed', (f) => Object.assign(f.events[0].payload, { text: "no" })],
  ["a changed salt", '"e0" has had its payload changed', (f) => Object.assign(f.events[0], { salt: "x" })],
  ["a lone surrogate", '"e0"', (f) => Object.assign(f.events[0].payload, { text: "\ud800" })],
  ["a removed payload", '"e0" has had its payload removed', (f) => delete f.events[0].payload],
  ["an added payload", "never had", (f) => Object.assign(f.events[2], { payload: {} })],
  ["a false erasure", "marks", (f) => Object.assign(f.events[0], { payload: undefined, erased: true })],
  ["a false omission", "marks", (f) => Object.assign(f, { payloads: false })],
  ["a dropped head", "dropped or reordered", (f) => f.events.shift()],
  ["a dropped middle", "dropped or reordered", (f) => f.events.splice(2, 1)],
  ["a dropped tail", "has 5 events, and the file has 4", (f) => f.events.pop()],
  ["no events", "has 5 events, and the file has 0", (f) => f.events.splice(0)],
  ["a repeated event", "dropped or reordered", (f) => f.events.splice(1, 1, f.events[0])],
  ["another order", "dropped or reordered", (f) => f.events.reverse()],
  ["another trail's name", "belongs to another trail", (f) => Object.assign(f, { trail_id: "b" })],
  ["another log's event", "not in the signed log", (f) => f.events.splice(4, 1, foreign.events[4])],
  ["another signer", "is not signed by", (f) => Object.assign(f, foreign)],
  ["a checkpoint for a manifest", "The log signed", (f) => Object.assign(f, { manifest: f.checkpoint })],
  ["a manifest for a checkpoint", "not a checkpoint", (f) => Object.assign(f, { checkpoint: f.manifest })],
])("[TRAIL-24] catches %s", async (_, message, tamper) => {
  const copy = structuredClone(file);
  tamper(copy);
  const { ok, problems } = await verifyExport(copy, KEY);
  expect([ok, problems[0]?.message]).toEqual([false, expect.stringContaining(message)]);
});

test.each([
  ["not a trail export", null],
  ["has version 2", { ...file, version: 2 }],
  ['has version "1"', { ...file, version: "1" }],
  ["'manifest' must be", { ...file, manifest: undefined }],
  ["'events[0]' needs", { ...file, events: [null] }],
])("refuses a file: %s", (message, given) => expect(verifyExport(given, KEY)).rejects.toThrow(message));

test("an unknown trail is not exported as an empty one", () =>
  expect(exported(testKey, "c")).rejects.toMatchObject({ code: "not_found" }));

test("any trail of any log verifies, and the log against any of its earlier checkpoints", () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom("a", "a", "b"), { minLength: 1, maxLength: 80, size: "max" }),
      fc.nat(),
      (ids, pick) =>
        run(function* () {
          const given = { store: memoryStore(), key: testKey };
          const trail = yield* useTrail(given);
          let checkpoint = "";
          for (const [n, trail_id] of ids.entries()) {
            if (n === pick % ids.length) checkpoint = (yield* trail.checkpoint({})).checkpoint.note;
            yield* trail.append({ event: { trail_id }, payload: { n } });
          }
          expect((yield* verifyStore({ ...given, checkpoint })).problems).toEqual([]);
          return yield* trail.export({ trail_id: ids[0]! });
        }).then(async (made) => {
          expect(await verifyExport(made, KEY)).toMatchObject({
            ok: true,
            events: ids.filter((id) => id === ids[0]).length,
          });
        }),
    ),
    { seed: 6, numRuns: 8 },
  ));

test.each([
  ["cut short", 2, testKey],
  ["rewritten", 3, testKey],
  ["rewritten", 5, testKey],
  ["another key", 5, signingKey(Buffer.alloc(32, 9))],
])("a saved checkpoint catches a sound store: %s, of %i events", async (message, size, key) => {
  const log = (count, key, checkpoint?) =>
    run(function* () {
      const store = memoryStore();
      const trail = yield* useTrail({ store, key });
      for (let n = 0; n < count; n++) yield* trail.append({ event: { trail_id: "a" } });
      return { ...(yield* trail.checkpoint({})).checkpoint, ...(yield* verifyStore({ store, key, checkpoint })) };
    });
  const { problems } = await log(size, key, (await log(3, testKey)).note);
  expect(problems).toEqual([{ message: expect.stringContaining(message) }]);
});
