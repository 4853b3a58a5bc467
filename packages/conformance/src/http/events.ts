import { Events, type LoggedEvent, Trails } from "../probe/answers.js";
import { ask, refused } from "../probe/call.js";
import { expectFields, expectSame } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { append, appendSome, freshId, freshWord, idsOf, recordOf } from "../probe/steps.js";

export const eventRules: Rule[] = [
  {
    id: "HTTP-30",
    statement: "An event that was posted to a trail MUST be found at once by its id, with its payload.",
    async check(server) {
      const trail_id = `${freshId()}/a b?二`;
      const payload = { text: freshWord(), x_conformance: [{ deep: null }] };
      const trail_event = await append(server, encodeURIComponent(trail_id), {}, payload);
      expectFields("the event", trail_event, { trail_id });
      expectFields("the record", await recordOf(server, trail_event), { trail_event, payload, erased: false });
    },
  },
  {
    id: "HTTP-31",
    statement: "Pages MUST hold at most `limit` entries, and lead through each entry once, in `order`.",
    async check(server) {
      const trail = freshId();
      const ids = idsOf(await appendSome(server, trail, 5));
      for (const [list, expected] of [
        [`GET /v1/trails/${trail}/events?limit=2`, ids],
        [`GET /v1/events?trail_id=${trail}&limit=2&order=desc`, ids.toReversed()],
      ] as const) {
        const seen: string[] = [];
        let cursor: string | null = "";
        for (let pages = 0; cursor !== null && pages < 10; pages++) {
          const request: string = cursor ? `${list}&cursor=${encodeURIComponent(cursor)}` : list;
          const page = await ask(server, request, Events.extend({ events: Events.shape.events.max(2) }));
          seen.push(...idsOf(page.events));
          cursor = page.next_cursor;
        }
        expectSame(`the events of ${list}`, seen, expected);
        expectSame("the last 'next_cursor'", cursor, null);
      }
    },
  },
  {
    id: "HTTP-32",
    statement: "`/v1/events` MUST give the events that pass all its filters, and no others.",
    async check(server) {
      const [trail, id] = [freshId(), freshId()];
      const labels = { session_id: id, card_id: id, type: id, intent: id, context_links: { world: id, room: id } };
      const first = await append(server, trail, { ...labels, lang: "zh-CN", timestamp: "2020-01-01T09:00:00+08:00" });
      const second = await append(server, trail, { lang: "zha", timestamp: "2020-01-01T02:00:00Z" });
      const exact = ["session_id", "card_id", "type", "intent", "world", "room"].map((name) => `${name}=${id}`);
      const searches: [filters: string[], found: LoggedEvent[]][] = [
        [[...exact, "lang=zh", "lang=ZH_cn", "until=2020-01-01T02:00:00Z", `before=${second.index}`], [first]],
        [["since=2020-01-01T02:00:00Z", `after=${first.index}`], [second]],
        [[`room=${id}&lang=zha`], []],
      ];
      for (const [filters, found] of searches)
        for (const request of filters.map((filter) => `GET /v1/events?trail_id=${trail}&${filter}`))
          expectSame(`the events of ${request}`, idsOf((await ask(server, request, Events)).events), idsOf(found));
    },
  },
  {
    id: "HTTP-33",
    statement: "`/v1/trails` MUST list each trail whose first event passes the filters, with its count and times.",
    async check(server) {
      const [trail_id, other, session_id] = [freshId(), freshId(), freshId()];
      const first = await append(server, trail_id, { session_id, timestamp: "2020-01-01T00:00:00.000Z" });
      const last = await append(server, trail_id, { session_id });
      await append(server, other);
      await append(server, other, { session_id });
      const { trails } = await ask(server, `GET /v1/trails?session_id=${session_id}`, Trails);
      expectSame(
        "the trails",
        trails.map((trail) => trail.trail_id),
        [trail_id],
      );
      expectFields("the trail", trails[0], { events: 2, first_at: first.timestamp, last_at: last.timestamp });
    },
  },
  {
    id: "HTTP-34",
    statement: "Without exactly one id, `DELETE /v1/payloads` MUST get 400 and erase nothing.",
    async check(server) {
      const [trail, event_id] = [freshId(), freshId()];
      const event = await append(server, trail, { event_id }, { text: freshWord() });
      // It is never sent with no id, which a faulty server might take to mean everything.
      await refused(server, 400, `DELETE /v1/payloads?trail_id=${trail}&event_id=${event_id}`);
      expectFields("the record", await recordOf(server, event), { erased: false });
    },
  },
];
