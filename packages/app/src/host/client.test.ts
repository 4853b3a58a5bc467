import { createClient } from "@earthcloud/client";
import { eventHash, openCheckpoint, verifyInclusion } from "@earthcloud/trail/verify";
import { afterAll, expect, it } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

let acted = 0;
let hold = Promise.resolve();
let onAct = () => {};
const handle = async () => {
  acted++;
  onAct();
  await hold;
  return { text: "On its way.", lang: "en" };
};
const host = await createHost({
  home: freshPath(),
  env: {},
  targets: [{ id: "agent:orders", intents: ["order_status"], handle }],
});
const { url, key } = await host.serve({ port: 0 });
afterAll(() => host.close());

const client = createClient({ url, token: key });
const request = (trail_id) => ({ trail_id, turn: { text: "Where is my order?" }, options: { canonical: false } });

it("acts once and logs once when it loses the connection in the middle of a dispatch", async () => {
  let release = () => {};
  hold = new Promise((resolve) => (release = resolve));
  const lost = new AbortController();
  onAct = () => lost.abort();
  let tries = 0;
  const flaky = (to, init) => {
    if (++tries === 1) return fetch(to, { ...init, signal: lost.signal });
    setTimeout(release, 200);
    return fetch(to, init);
  };
  const answer = await createClient({ url, token: key, fetch: flaky }).turn({
    request: request("lost"),
    dispatch: true,
  });
  expect([answer.reply.text, tries, acted]).toEqual(["On its way.", 2, 1]);
  expect((await client.trail.events({ trail_id: "lost" })).events).toEqual([answer.trail_event]);
});

it("reaches every route", async () => {
  const trail_id = "房/1?";
  const { glyphir_block, trail_event } = await client.parse({ request: request(trail_id) });
  const { event_id, index } = trail_event;
  expect((await client.route({ glyphir_block })).routing.primary.id).toBe("agent:orders");
  const { realization_result } = await client.realize({ glyphir_block, target_langs: ["en"] });
  expect(realization_result.realizations[0].method).toBe("surface");
  expect(await client.trail.block(glyphir_block.glyphir_id)).toEqual({ glyphir_block, trail_event });

  const own = await client.trail.append({ event: { trail_id, type: "note" }, payload: { said: "hi" } });
  expect((await client.trail.event(own.trail_event.event_id)).payload).toEqual({ said: "hi" });
  expect((await client.trail.trails({ trail_id })).trails).toMatchObject([{ events: 2 }]);
  expect((await client.trail.export({ trail_id, payloads: false })).events).toHaveLength(2);
  const followed = [];
  for await (const event of client.trail.follow({ trail_id, after: -1 })) if (followed.push(event) === 2) break;
  expect(followed).toEqual([trail_event, own.trail_event]);

  const { checkpoint } = await client.trail.checkpoint();
  const tree = await openCheckpoint(checkpoint.note, checkpoint.verifier_key);
  const { hashes } = await client.trail.inclusion({ event_id, size: tree.size });
  expect(await verifyInclusion({ leaf: await eventHash(trail_event), index, tree, hashes })).toBe(true);
  expect((await client.trail.consistency({ from: 1 })).root).toBe(checkpoint.root);
  expect((await client.trail.erase({ trail_id })).erased).toBe(2);
  await expect(client.trail.block(glyphir_block.glyphir_id)).rejects.toMatchObject({ code: "gone", status: 410 });
});
