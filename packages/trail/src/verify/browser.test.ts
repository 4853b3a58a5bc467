import { readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { run } from "effection";
import { build } from "tsup";
import { expect, test } from "vitest";
import { memoryStore, useTrail } from "../index.js";
import { scratch } from "../store/fixtures/scratch.js";
import { testKey } from "../testing/index.js";

test("bundles for a browser, and checks an event with only the web's globals", async () => {
  const { dir } = scratch();
  await build({
    entry: { verify: join(import.meta.dirname, "index.ts") },
    outDir: dir,
    format: "iife",
    globalName: "verify",
    platform: "browser",
    config: false,
    silent: true,
  });
  const given = await run(function* () {
    const trail = yield* useTrail({ store: memoryStore(), key: testKey });
    const { trail_event } = yield* trail.append({ event: { trail_id: "对话" } });
    yield* trail.append({ event: { trail_id: "other" } });
    return { trail_event, ...(yield* trail.checkpoint({})), ...(yield* trail.prove({ kind: "inclusion", index: 0 })) };
  });
  const page = `${readFileSync(join(dir, "verify.global.js"), "utf8")}
    Promise.all([verify.eventHash(trail_event), verify.openCheckpoint(checkpoint.note, checkpoint.verifier_key)])
      .then(([leaf, tree]) => verify.verifyInclusion({ leaf, index: 0, tree, hashes }))`;
  expect(await runInNewContext(page, { ...given, crypto, atob, btoa, TextEncoder })).toBe(true);
});
