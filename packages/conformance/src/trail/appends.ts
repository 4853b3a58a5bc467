import { eventHash } from "@earthcloud/trail/verify";
import type { LoggedEvent } from "../probe/answers.js";
import { refused } from "../probe/call.js";
import { expectFields, expectSame, expectThat } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { append, eventsIn, freshId, freshWord, idsOf } from "../probe/steps.js";

const LOGS_OWN = {
  version: 1,
  index: 0,
  seq: 0,
  prev: null,
  payload_hash: "47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=",
  writer: { kind: "key", id: "conformance" },
  erasure: { by: "trail_id", value: "conformance-none", count: 1 },
  type: "erasure",
};

async function expectChain(events: LoggedEvent[]): Promise<void> {
  for (const [seq, event] of events.entries()) {
    const before = events[seq - 1];
    expectFields(`event ${seq} of the trail`, event, { seq, prev: before ? await eventHash(before) : null });
    if (before) expectThat(event.index > before.index, `an 'index' above ${before.index}`, event.index);
  }
}

export const appendRules: Rule[] = [
  {
    id: "TRAIL-1",
    statement: "The log MUST give an event `version` 1, the next `index`, and an id and time if it has none.",
    async check(server) {
      const [first, second] = [await append(server, freshId()), await append(server, freshId())];
      expectFields("the event", first, { version: 1 });
      expectThat(second.index > first.index, `an 'index' above ${first.index}`, second.index);
      expectThat(second.event_id !== first.event_id, "a new 'event_id'", second.event_id);
    },
  },
  {
    id: "TRAIL-2",
    statement: "In a trail, `seq` MUST count from 0, and `prev` be the leaf hash of the event before, or null.",
    async check(server) {
      const trail = freshId();
      const first = await append(server, trail);
      await append(server, freshId());
      await expectChain([first, await append(server, trail), await append(server, trail)]);
    },
  },
  {
    id: "TRAIL-3",
    statement: "Every field that the writer gave MUST be kept unchanged, unknown ones included.",
    async check(server) {
      const trail = freshId();
      const fields = {
        event_id: freshId(),
        timestamp: "2020-01-01T09:00:00+08:00",
        context_links: { room: "厨房", x_conformance: true },
        x_conformance: { list: [1.5, null, "e\u0301😀"] },
      };
      expectFields("the appended event", await append(server, trail, fields), fields);
      expectFields("the listed event", (await eventsIn(server, trail))[0], fields);
    },
  },
  {
    id: "TRAIL-4",
    statement: "An append that sets one of the log's own fields, or the type `erasure`, MUST get 400.",
    async check(server) {
      for (const [field, value] of Object.entries(LOGS_OWN))
        await refused(server, 400, `POST /v1/trails/${freshId()}/events`, {
          body: { trail_event: { [field]: value } },
        });
    },
  },
  {
    id: "TRAIL-5",
    statement: "Appends that race MUST each be logged once, in one chain.",
    async check(server) {
      const trail = freshId();
      const answers = await Promise.all(Array.from({ length: 8 }, () => append(server, trail)));
      const inOrder = answers.toSorted((one, other) => one.index - other.index);
      await expectChain(inOrder);
      expectSame("the trail's events", idsOf(await eventsIn(server, trail)), idsOf(inOrder));
    },
  },
  {
    id: "TRAIL-6",
    statement: "A used `event_id` or `request_id` MUST add nothing, and get the first event, or 409 for other content.",
    async check(server) {
      for (const id of ["event_id", "request_id"]) {
        const [trail, fields, payload] = [freshId(), { [id]: freshId(), type: "conformance" }, { text: freshWord() }];
        const first = await append(server, trail, fields, payload);
        expectFields(`the event for a repeated '${id}'`, await append(server, trail, fields, payload), first);
        const body = { trail_event: fields, payload: { text: freshWord() } };
        await refused(server, 409, `POST /v1/trails/${trail}/events`, { body });
        expectSame("the trail's events", idsOf(await eventsIn(server, trail)), idsOf([first]));
      }
    },
  },
  {
    id: "TRAIL-7",
    statement: "An append MUST be answered only once it would survive a crash of the server.",
    unseen: "It takes killing the server.",
  },
];
