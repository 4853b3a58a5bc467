import { cpSync } from "node:fs";
import { checkConformance } from "@earthcloud/conformance";
import { afterAll, expect, it } from "vitest";
import http from "../../../../specs/http/spec.js";
import trail from "../../../../specs/trail/spec.js";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";
import { brokenHttp } from "./fixtures/broken-http.js";
import { brokenTrail } from "./fixtures/broken-trail.js";
import { ADMIN, answering, asking, onStatus } from "./fixtures/faults.js";
import { proxy } from "./fixtures/proxy.js";

const EXECUTE = "conformance-execute-key-for-the-tests";

async function serve(home = freshPath()) {
  const host = await createHost({ home, env: {} });
  const { url } = await host.serve({ port: 0, console: false, keys: { [ADMIN]: "Admin", [EXECUTE]: "Execute" } });
  return { host, url, home };
}

const { host, url, home } = await serve();
afterAll(() => host.close());
const check = (at: string, ...only: string[]) => checkConformance({ url: at, token: ADMIN, only });

const theirs = { event: { event_id: "theirs", trail_id: "theirs" }, payload: { text: "Not the checker's." } };
await host.trail.append(theirs);
const { results, ok } = await checkConformance({ url, token: ADMIN });
const visible = results.filter(({ detail }) => !detail?.startsWith("Not visible"));

it("has the rules of the specifications, word for word", () => {
  const wording = ({ id, strength, statement }: Record<string, any>) => ({ id, strength, statement });
  expect(results.map(wording)).toEqual([...http.rules, ...trail.rules].map(wording));
});

it.each(visible.map((result) => [result.id, result] as const))("[%s] is kept by our server", (_, { outcome, detail }) =>
  expect({ outcome, detail }).toEqual({ outcome: "pass" }),
);

it("passes amid other writers, and leaves their payloads alone", async () => {
  const busy = await proxy(url, { before: () => host.trail.append({ ...theirs, event: { trail_id: "theirs" } }) });
  const report = await check(busy, "HTTP", "TRAIL");
  expect(report.results).toEqual(results);
  expect([ok, report.ok]).toEqual([true, true]);
  const { events } = await host.trail.export({ trail_id: "theirs" });
  expect(events.length).toBeGreaterThan(100);
  expect(events.filter(({ erased }) => erased)).toEqual([]);
  const { trails = [] } = await host.trail.list({ of: "trails", limit: 1000 });
  const foreign = trails.map(({ trail_id }) => trail_id).filter((id) => !/^(trail_)?conformance-/.test(id));
  expect(foreign).toEqual(["theirs", "earthcloud:erasures"]);
});

const broken = [...brokenHttp, ...brokenTrail];

it("has a broken server for every rule that it tries", () =>
  expect([...new Set(broken.map(([rule]) => rule))]).toEqual(visible.map(({ id }) => id)));

it.each(broken)("fails %s on a server that %s", async (rule, _, fault, says) => {
  const report = await check(await proxy(url, fault), rule);
  expect(report.results).toMatchObject([{ id: rule, outcome: "fail", detail: expect.stringMatching(says) }]);
  expect(report.ok).toBe(report.results[0]?.strength === "SHOULD");
});

it("fails TRAIL-14 on a server that rewrites its history, and signs it with the same key", async () => {
  const forkHome = freshPath();
  cpSync(`${home}/signing.key`, `${forkHome}/signing.key`);
  const fork = await serve(forkHome);
  try {
    const { size } = (await host.trail.checkpoint({})).checkpoint;
    await Promise.all(Array.from({ length: size + 9 }, () => fork.host.trail.append({ event: { trail_id: "other" } })));
    // The rule's first checkpoint is the true log's, and all that follows is the fork's.
    let given = 0;
    const early = answering(
      /checkpoint/,
      async (json) => given++ < 2 && Object.assign(json, await host.trail.checkpoint({})),
    );
    const report = await check(await proxy(fork.url, early), "TRAIL-14");
    expect(report).toMatchObject({ ok: false, results: [{ outcome: "fail", detail: expect.stringMatching(/root/) }] });
  } finally {
    await fork.host.close();
  }
});

it("fails every rule on a server that has a checkpoint and answers all else with an empty 200", async () => {
  let answers = 0;
  const hollow = await proxy(url, {
    ...asking(/stream/, (asked) => Object.assign(asked, { path: "/v1/none" })),
    after: (answered) => ++answers > 1 && Object.assign(answered, { status: 200, headers: {}, json: {} }),
  });
  const report = await check(hollow, "HTTP", "TRAIL");
  expect(report.results.filter(({ outcome }) => outcome === "fail")).toHaveLength(visible.length);
});

it("does not pass with a wrong key, no key, or a key that may not erase", async () => {
  const only = ["TRAIL-1", "TRAIL-16"];
  const reports = await Promise.all(
    ["wrong", undefined, EXECUTE].map((token) => checkConformance({ url, token, only })),
  );
  expect(reports).toMatchObject([
    { ok: false, problem: "The server refused the key." },
    { ok: false, problem: "The server wants a key." },
    { ok: false, problem: expect.stringContaining("403"), results: [{ outcome: "pass" }, { outcome: "skip" }] },
  ]);
});

it("sends again after a 429, and after nothing else", async () => {
  for (const [status, outcome] of [
    [429, "pass"],
    [503, "fail"],
  ] as const) {
    let answers = 0;
    const once = onStatus(200, (answered) => ++answers === 2 && Object.assign(answered, { status }));
    expect((await check(await proxy(url, once), "TRAIL-11")).results).toMatchObject([{ outcome }]);
  }
});
