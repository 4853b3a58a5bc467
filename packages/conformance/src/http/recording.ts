import { Parsed, Recorded } from "../probe/answers.js";
import { ask, refused } from "../probe/call.js";
import { expectFields, expectSame } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { eventsIn, freshId, idsOf, requestOf, say } from "../probe/steps.js";

export const recordingRules: Rule[] = [
  {
    id: "HTTP-20",
    statement: "A turn MUST append one `turn` event with its ids, to `trail_id` or else to its session's trail.",
    async check(server) {
      const [session_id, card_id, named] = [freshId(), freshId(), freshId()];
      const context_links = { room: freshId() };
      for (const given of [named, undefined]) {
        const trail_id = given ?? `trail_${session_id}`;
        const ids = { request_id: freshId(), session_id, context_links };
        const request = { ...requestOf(), ...ids, trail_id: given, participants: { speaker: { card_id } } };
        const { trail_event, glyphir_block } = await say(server, request);
        const { glyphir_id } = glyphir_block;
        expectFields("the event", trail_event, { type: "turn", trail_id, glyphir_id, card_id, ...ids });
        expectSame("the trail's events", await eventsIn(server, trail_id), [trail_event]);
      }
    },
  },
  {
    id: "HTTP-21",
    statement: "A turn with `write_trail: false` MUST NOT be recorded.",
    async check(server) {
      const request = requestOf("Hello.", { write_trail: false });
      const { trail_event, glyphir_block } = await ask(server, "POST /v1/parse", Parsed, { request });
      expectSame("'trail_event'", trail_event, undefined);
      expectSame("the trail's events", await eventsIn(server, request.trail_id), []);
      await refused(server, 404, `GET /v1/blocks/${encodeURIComponent(glyphir_block.glyphir_id)}`);
    },
  },
  {
    id: "HTTP-22",
    statement: "A repeated turn MUST get the first block and event and append nothing, even in a race.",
    async check(server) {
      const request = requestOf();
      const [first, ...racing] = await Promise.all([say(server, request), say(server, request), say(server, request)]);
      const later = await say(server, Object.fromEntries(Object.entries(request).reverse()) as typeof request);
      expectSame("the trail's events", idsOf(await eventsIn(server, request.trail_id)), idsOf([first.trail_event]));
      const { glyphir_block, trail_event } = first;
      for (const again of [...racing, later]) expectFields("the repeat", again, { glyphir_block, trail_event });
    },
  },
  {
    id: "HTTP-23",
    statement: "A used `request_id` with another request MUST get 409, and append nothing.",
    async check(server) {
      const request = requestOf();
      const { trail_event } = await say(server, request);
      await refused(server, 409, "POST /v1/parse", { body: { request: { ...request, turn: { text: "Thank you." } } } });
      expectSame("the trail's events", idsOf(await eventsIn(server, request.trail_id)), idsOf([trail_event]));
    },
  },
  {
    id: "HTTP-24",
    statement: "`/v1/blocks/{id}` MUST give a recorded turn's block and event.",
    async check(server) {
      const { glyphir_block, trail_event } = await say(server, requestOf());
      const request = `GET /v1/blocks/${encodeURIComponent(glyphir_block.glyphir_id)}`;
      expectFields(request, await ask(server, request, Recorded), { glyphir_block, trail_event });
    },
  },
];
