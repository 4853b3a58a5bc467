import { ErrorBody } from "@earthcloud/glyphir";
import { Signed } from "../probe/answers.js";
import { bodyOf, call, expectStatus, refused } from "../probe/call.js";
import { expectSame, expectShape, expectThat } from "../probe/expect.js";
import type { Rule } from "../probe/rule.js";
import { eventsIn, freshId, requestOf } from "../probe/steps.js";

export const envelopeRules: Rule[] = [
  {
    id: "HTTP-6",
    statement: "Every answer but an event stream MUST be a JSON object of the type `application/json`.",
    async check(server) {
      const found = await call(server, "GET /v1/checkpoint");
      bodyOf(found, Signed);
      for (const { request, headers } of [found, await call(server, `GET /v1/events/${freshId()}`)]) {
        const type = headers.get("content-type");
        expectThat(/^application\/json\s*(;|$)/i.test(type ?? ""), `application/json from ${request}`, type);
      }
    },
  },
  {
    id: "HTTP-7",
    statement: "An error's body MUST have its status's code in `error`, and text in `error_description`.",
    async check(server) {
      const invalid = await refused(server, 400, "POST /v1/parse", { body: {} });
      const missing = await refused(server, 404, `GET /v1/events/${freshId()}`);
      for (const { request, json } of [invalid, missing]) {
        const { error_description } = expectShape(request, json, ErrorBody);
        expectThat(error_description.trim(), `a description from ${request}`, error_description);
      }
    },
  },
  {
    id: "HTTP-8",
    statement: "A path, event, trail or block that does not exist MUST get 404.",
    async check(server) {
      const id = freshId();
      for (const path of [id, `events/${id}`, `blocks/${id}`, `trails/${id}/events`, `trails/${id}/export`])
        await refused(server, 404, `GET /v1/${path}`);
    },
  },
  {
    id: "HTTP-9",
    statement: "A known path with another method SHOULD get 405, with its methods in `Allow`.",
    async check(server) {
      const answer = await call(server, "GET /v1/parse");
      expectStatus(answer, 405);
      const allow = answer.headers.get("allow");
      expectThat(/\bPOST\b/.test(allow ?? ""), "POST in 'Allow'", allow);
    },
  },
  {
    id: "HTTP-10",
    statement: "A body that is not a JSON object in well-formed UTF-8 MUST get 400.",
    async check(server) {
      const valid = JSON.stringify({ request: requestOf("café", { write_trail: false }) });
      const latin1 = Uint8Array.from(valid, (char) => char.charCodeAt(0));
      for (const raw of [valid.slice(0, -1), `[${valid}]`, latin1, valid.replace("é", "\\ud800")])
        await refused(server, 400, "POST /v1/parse", { raw });
    },
  },
  {
    id: "HTTP-11",
    statement: "A body of another type than `application/json` SHOULD get 415.",
    async check(server) {
      const body = { request: requestOf("Hello.", { write_trail: false }) };
      expectStatus(await call(server, "POST /v1/parse", { body, headers: { "content-type": "text/plain" } }), 415);
    },
  },
  {
    id: "HTTP-12",
    statement: "A missing or invalid field MUST get 400, with the field's name in `error_description`.",
    async check(server) {
      const faults: [field: string, request: string, body?: object][] = [
        ["text", "POST /v1/parse", { request: { ...requestOf(), turn: {} } }],
        ["text", "POST /v1/turn", { request: requestOf(" ") }],
        ["text", "POST /v1/parse", { request: requestOf("a".repeat(100_001)) }],
        ["target_langs", "POST /v1/realize", { glyphir_block: { glyphir_id: freshId() }, target_langs: "en" }],
        ["glyphir_block", "POST /v1/route", {}],
        ["limit", `GET /v1/events?trail_id=${freshId()}&limit=0`],
      ];
      for (const [field, request, body] of faults) {
        const { json } = await refused(server, 400, request, { body });
        const { error_description } = expectShape(request, json, ErrorBody);
        expectThat(error_description.includes(field), `${request} to name '${field}'`, error_description);
      }
    },
  },
  {
    id: "HTTP-13",
    statement: "A request that is refused with 400 MUST NOT change the log.",
    async check(server) {
      const request = requestOf(" ");
      const { trail_id } = request;
      await refused(server, 400, "POST /v1/parse", { body: { request } });
      await refused(server, 400, `POST /v1/trails/${trail_id}/events`, { body: { trail_event: { timestamp: "now" } } });
      expectSame("the trail's events", await eventsIn(server, trail_id), []);
    },
  },
  {
    id: "HTTP-14",
    statement: "An answer SHOULD have an `X-Request-ID` header: the caller's own, or else a new one.",
    async check(server) {
      const id = freshId();
      const named = await call(server, "GET /v1/checkpoint", { headers: { "x-request-id": id } });
      expectSame("'X-Request-ID'", named.headers.get("x-request-id"), id);
      const made = (await call(server, "GET /v1/checkpoint")).headers.get("x-request-id");
      expectThat(made && made !== id, "a new 'X-Request-ID'", made);
    },
  },
];
