import { payloadHash } from "@earthcloud/trail/verify";
import { expectFields, expectSame, expectThat } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { append, eventsIn, freshId, freshWord, recordOf, requestOf, say } from "../probe/steps.js";

/** What `JSON.stringify`, or a sort by code point, would write otherwise than RFC 8785 does. */
export const UNSORTED = { z: [1e21, 1e-7, 0.5, "\u2028\t/é"], ﬁ: 1, "😀": 2, 10: 3, 9: 4, A: { b: null, a: true } };

export const payloadRules: Rule[] = [
  {
    id: "TRAIL-8",
    statement: "An event MUST have its payload's salted hash in `payload_hash`, and no such field without one.",
    async check(server) {
      const own = await append(server, freshId(), {}, { text: freshWord(), x_conformance: UNSORTED });
      for (const event of [own, (await say(server, requestOf())).trail_event]) {
        const { salt, payload } = await recordOf(server, event);
        expectThat(salt && payload, "a payload and its salt", { salt, payload });
        expectSame("'payload_hash'", event.payload_hash, await payloadHash(salt, payload));
      }
      expectFields("an event without a payload", await append(server, freshId()), { payload_hash: undefined });
    },
  },
  {
    id: "TRAIL-9",
    statement: "Each payload MUST have a new salt of at least 16 random bytes, in base64.",
    async check(server) {
      const [trail, payload] = [freshId(), { text: freshWord() }];
      const saltOf = async (): Promise<string | undefined> =>
        (await recordOf(server, await append(server, trail, {}, payload))).salt;
      const salts = [await saltOf(), await saltOf()];
      for (const salt of salts) expectThat(/^[A-Za-z0-9+/]{22,}={0,2}$/.test(salt ?? ""), "16 bytes of salt", salt);
      expectThat(salts[0] !== salts[1], "two salts that differ", salts);
    },
  },
  {
    id: "TRAIL-10",
    statement: "The log MUST NOT copy what was said into an event.",
    async check(server) {
      const word = freshWord();
      const request = requestOf(`The word is ${word}.`);
      const written = [(await say(server, request)).trail_event, await append(server, request.trail_id, {}, { word })];
      for (const event of [...written, ...(await eventsIn(server, request.trail_id))])
        expectThat(!JSON.stringify(event).includes(word), `an event without "${word}"`, event);
    },
  },
];
