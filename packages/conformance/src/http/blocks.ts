import type { Span } from "@earthcloud/glyphir";
import { Parsed } from "../probe/answers.js";
import { ask } from "../probe/call.js";
import { expectFields, expectSame, expectThat, Inapplicable } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { blockOf, freshId, recordOf, requestOf, say } from "../probe/steps.js";

/** Its offsets differ in bytes, code points and code units, and trimming or normalising would change it. */
const AWKWARD = " 😀𠮷 Cafe\u0301 ﬁrst.\r\nWake me at 7 am tomorrow, and write to kim@example.org. 谢谢你！ ";

export const blockRules: Rule[] = [
  {
    id: "HTTP-15",
    statement: "`/v1/parse` MUST give a valid block whose `surface.text` is the turn's text, unchanged.",
    async check(server) {
      for (const text of ["Where is my order?", AWKWARD])
        expectSame("'surface.text'", (await blockOf(server, text)).surface?.text, text);
    },
  },
  {
    id: "HTTP-16",
    statement: "A segment's or slot's span MUST select its text from `surface.text`, in UTF-16 code units.",
    async check(server) {
      const { segments = [] } = await blockOf(server, AWKWARD);
      const parts = segments.flatMap(({ span, text, slots = [] }): { span?: Span; text?: string }[] => [
        { span, text },
        ...slots.map(({ span, value }) => ({ span, text: value })),
      ]);
      const placed = parts.flatMap(({ span, text }) => (span && text !== undefined ? [{ ...span, text }] : []));
      if (placed.length === 0) throw new Inapplicable("The server gives no spans.");
      for (const { start, end, text } of placed) {
        expectThat(start <= end && end <= AWKWARD.length, `a span within 0 to ${AWKWARD.length}`, { start, end });
        expectSame(`the text from ${start} to ${end}`, AWKWARD.slice(start, end), text);
      }
    },
  },
  {
    id: "HTTP-17",
    statement:
      "A block MUST have a new `glyphir_id`, and the request's `request_id` and `session_id` or else new ones.",
    async check(server) {
      const { request_id, ...rest } = requestOf("Hello.", { write_trail: false });
      const blockFor = async (ids = {}): Promise<Parsed["glyphir_block"]> =>
        (await ask(server, "POST /v1/parse", Parsed, { request: { ...rest, ...ids } })).glyphir_block;
      const given = { request_id, session_id: freshId() };
      expectFields("the block", await blockFor(given), given);
      const [one, other] = [await blockFor(), await blockFor()];
      for (const id of ["glyphir_id", "request_id", "session_id"] as const)
        expectThat(one[id] && other[id] && one[id] !== other[id], `a new '${id}' each time`, [one[id], other[id]]);
    },
  },
  {
    id: "HTTP-18",
    statement: "Unknown fields of a request MUST be accepted, and kept in the stored request.",
    async check(server) {
      const unknown = { x_conformance: { list: [1, null, "二"] } };
      const plain = requestOf();
      const request = { ...plain, ...unknown, turn: { ...plain.turn, ...unknown } };
      const { payload } = await recordOf(server, (await say(server, request)).trail_event);
      expectFields("the stored request", payload?.request as object, { ...unknown, turn: request.turn });
    },
  },
  {
    id: "HTTP-19",
    statement: "With `return_glyphir_only`, `/v1/parse` MUST answer with the block alone.",
    async check(server) {
      const request = requestOf("Hello.", { return_glyphir_only: true });
      request.turn.target_langs = ["en"];
      const answer = await ask(server, "POST /v1/parse", Parsed, { request });
      expectFields("the answer", answer, { realization_result: undefined, trail_event: undefined });
    },
  },
];
