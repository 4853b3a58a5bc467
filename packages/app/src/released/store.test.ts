// The files of release 0.1 are never regenerated: see the README beside this. No test here runs a shipped model.
import { execFileSync } from "node:child_process";
import { eventHash, openCheckpoint, verifyExport } from "@earthcloud/trail/verify";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { find, lacks, type Server, startPostgres } from "../../../../scripts/servers.js";
import { freshPath } from "../fixtures/home.js";
import { caller } from "../fixtures/server.js";
import { createHost, type Host } from "../index.js";
import { pathOf, releasedHome, textOf } from "./fixtures/release.js";

const verifierKey = textOf("verifier.key").trim();

for (const kind of ["SQLite", "PostgreSQL"]) {
  describe.skipIf(kind === "PostgreSQL" && lacks("postgres"))(`the ${kind} store of 0.1`, () => {
    let server: Server | undefined;
    let host: Host;
    let call: ReturnType<typeof caller>;

    beforeAll(async () => {
      const env: Record<string, string> = { EARTHCLOUD_CHAIN: "templates" };
      if (kind === "PostgreSQL") {
        server = await startPostgres();
        env.EARTHCLOUD_DATABASE_URL = `${server.url}/postgres`;
        env.EARTHCLOUD_SIGNING_KEY = textOf("home/signing.key");
        const load = ["-X", "-1", "-v", "ON_ERROR_STOP=1", "-f", pathOf("postgres.sql"), env.EARTHCLOUD_DATABASE_URL];
        execFileSync(find("psql")!, load);
      }
      host = await createHost({ home: server ? freshPath() : releasedHome(), env });
      call = caller((await host.serve({ port: 0, keys: false, logLevel: "silent" })).url);
    });
    afterAll(async () => {
      await host?.close();
      await server?.close();
    });

    test("verifies, and gives back its turns but for the erased one", async () => {
      expect(await host.trail.verify()).toMatchObject({ ok: true, size: 5 });
      const { record } = await host.trail.find({ request_id: "req_2" });
      expect(record?.payload?.glyphir_block?.surface?.text).toBe("我的订单在哪里？");
      const erased = (await host.trail.find({ request_id: "req_3" })).record;
      expect([erased?.erased, erased?.payload]).toEqual([true, undefined]);
      expect((await call("/v1/events?session_id=sess_talk")).events).toHaveLength(3);
    });

    test("answers a repeated request as it did then", async () => {
      const options = { canonical: false, now: "2026-12-01T09:00:00Z" };
      const say = (request_id, text) =>
        call("/v1/turn", {
          request: { request_id, trail_id: "talk", session_id: "sess_talk", turn: { text }, options },
        });
      expect((await say("req_1", "Wake me at 7 tomorrow")).glyphir_block.glyphir_id).toBe(
        "gph_01MA800SWAJ3HR8NZ75VDHGHFV",
      );
      expect((await say("req_3", "Forget that I said this")).code).toBe(410);
    });

    test("takes an event and an erasure, and still agrees with a checkpoint of then", async () => {
      const last = JSON.parse(textOf("export.json")).events.at(-1).trail_event;
      const { trail_event } = await host.trail.append({ event: { trail_id: "talk" }, payload: { text: "later" } });
      expect(trail_event).toMatchObject({ index: 5, seq: 3, prev: await eventHash(last) });
      expect(await host.trail.erase({ trail_id: "notes" })).toMatchObject({ erased: 1 });
      expect(await host.trail.verify({ checkpoint: textOf("checkpoint.note") })).toMatchObject({ ok: true, size: 7 });
    });

    test("runs its versions, its alias and its canary", async () => {
      const says = async (ref) => (await call("/execute", { ref })).outputs.said;
      expect(await call("/pipelines/greet/versions")).toMatchObject({ activeVersion: 2, versions: { length: 3 } });
      expect([await says("first"), await says("greet")]).toEqual(["one", "three"]);
      await expect
        .poll(() => call("/pipelines/greet/canary"), { timeout: 20_000 })
        .toMatchObject({ status: "observing", metrics: { newVersion: { requests: 2, successes: 2 } } });
      await call("/pipelines/greet/canary/rollback", {});
      expect(await says("greet")).toBe("two");
      await call("/pipelines/greet/rollback", {});
      expect(await says("greet")).toBe("one");
    });

    // A suspension keys each finished call by its node's number (`2`, or `4/1` for an item of a list), and holds the
    // structural hash. So a compiler that numbers or hashes differently strands every suspended run, and fails here: a
    // `.cst` run is refused, since its hash covers the numbers; a JSON one, whose hash does not, would mix up its
    // results or read the clock again. Such a change needs a new version of the suspension, and a reader for this one.
    test("resumes its suspended runs, and repeats none of their finished calls", async () => {
      const resume = (id) => call(`/executions/${id}/resume`, { additionalInputs: { name: "Ada" } });
      expect(await resume("b6ac4950-98ba-46f8-a238-f25825f7df09")).toMatchObject({
        status: "completed",
        outputs: { began: "2026-12-19T20:31:34.539Z", loud: ["A", "B"], line: "-1, ada" },
      });
      expect((await resume("36e8283e-fa51-4957-a2fb-deac14dba990")).outputs).toEqual({
        result: { began: { at: "2026-12-19T20:31:35Z" }, word: { word: "hello" }, name: "Ada" },
      });
    });
  });
}

test("the export and the checkpoint of 0.1 verify with the public key alone", async () => {
  expect(await verifyExport(JSON.parse(textOf("export.json")), verifierKey)).toMatchObject({
    ok: true,
    payloads: { checked: 2, erased: 1 },
  });
  expect(await openCheckpoint(textOf("checkpoint.note"), verifierKey)).toMatchObject({ size: 2 });
});
