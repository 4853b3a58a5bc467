import { call, refused } from "../probe/call.js";
import { expectIncluded, treeOf } from "../probe/evidence.js";
import { expectFields, expectSame, expectThat } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { append, appendSome, erase, freshId, freshWord, recordOf, requestOf, say } from "../probe/steps.js";

export const erasureRules: Rule[] = [
  {
    id: "TRAIL-16",
    statement: "A route MUST NOT give an erased payload, or its salt.",
    async check(server) {
      const word = freshWord();
      const request = requestOf(`The word is ${word}.`);
      const { trail_event: event, glyphir_block } = await say(server, request);
      const paths = [
        `events/${encodeURIComponent(event.event_id)}?salt=true`,
        `blocks/${encodeURIComponent(glyphir_block.glyphir_id)}`,
        `trails/${request.trail_id}/events`,
        `trails/${request.trail_id}/export`,
      ];
      // Read first, to fill any cache that erasure might miss.
      for (const path of paths) await call(server, `GET /v1/${path}`);
      const { salt = word } = await recordOf(server, event);
      await erase(server, "trail_id", request.trail_id);
      expectFields("the record", await recordOf(server, event), { erased: true, payload: undefined, salt: undefined });
      for (const path of paths) {
        const { text } = await call(server, `GET /v1/${path}`);
        const left = [word, salt].filter((secret) => text.includes(secret));
        expectThat(left.length === 0, `nothing of the payload from GET /v1/${path}`, left);
      }
    },
  },
  {
    id: "TRAIL-17",
    statement: "Erasure MUST take and count the payloads of the event, speaker or trail that it names, and no other.",
    async check(server) {
      const [trail, other, event_id, card_id] = [freshId(), freshId(), freshId(), freshId()];
      const events = [];
      for (const [to, fields] of [
        [trail, { event_id }],
        [trail, { card_id }],
        [other, { card_id }],
        [trail, {}],
        [other, {}],
      ] as const)
        events.push(await append(server, to, fields, { text: freshWord() }));
      for (const [by, id, erased, gone] of [
        ["event_id", event_id, 1, 1],
        ["card_id", card_id, 2, 3],
        ["trail_id", trail, 1, 4],
      ] as const) {
        expectFields(`the erasure by '${by}'`, await erase(server, by, id), { erased });
        const marks: boolean[] = [];
        for (const event of events) marks.push((await recordOf(server, event)).payload === undefined);
        expectSame(
          `which payloads are gone after the erasure by '${by}'`,
          marks,
          events.map((_, at) => at < gone),
        );
      }
    },
  },
  {
    id: "TRAIL-18",
    statement: "An erasure MUST be logged as an event of its own, unless it found nothing to erase.",
    async check(server) {
      const trail = freshId();
      await appendSome(server, trail, 2);
      const { trail_event } = await erase(server, "trail_id", trail);
      expectThat(trail_event, "an erasure event", trail_event);
      const erasure = { by: "trail_id", value: trail, count: 2 };
      expectFields("the erasure event", trail_event, { type: "erasure", trail_id: "earthcloud:erasures", erasure });
      await expectIncluded(server, trail_event, await treeOf(server));
      expectFields("a second erasure", await erase(server, "trail_id", trail), { erased: 0, trail_event: undefined });
    },
  },
  {
    id: "TRAIL-19",
    statement: "Erasure MUST NOT change an event or its proofs.",
    async check(server) {
      const trail = freshId();
      const event = await append(server, trail, {}, { text: freshWord() });
      const before = await treeOf(server);
      await erase(server, "trail_id", trail);
      const { trail_event, erased } = await recordOf(server, event);
      expectSame("'erased'", erased, true);
      expectSame("the event", trail_event, event);
      for (const tree of [before, await treeOf(server, before.key)]) await expectIncluded(server, event, tree);
    },
  },
  {
    id: "TRAIL-20",
    statement: "After erasure, a repeat with any content, and a request for the block, MUST get 410.",
    async check(server) {
      const request = requestOf();
      const { glyphir_id } = (await say(server, request)).glyphir_block;
      await erase(server, "trail_id", request.trail_id);
      for (const turn of [request.turn, { text: "Thank you." }])
        await refused(server, 410, "POST /v1/parse", { body: { request: { ...request, turn } } });
      await refused(server, 410, `GET /v1/blocks/${encodeURIComponent(glyphir_id)}`);
    },
  },
  {
    id: "TRAIL-21",
    statement: "An erasure MUST be answered only once the payloads are gone from the store's files and journals.",
    unseen: "It takes reading the server's disk.",
  },
];
