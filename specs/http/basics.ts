import { Section } from "@earthcloud/spec";
import { type Chapter, chapter } from "../authoring.js";

export const basics: Chapter[] = [
  {
    rules: [],
    section: Section({
      id: "scope",
      title: "Scope",
      normative: false,
      prose: `This is the interface under \`/v1\`: how a caller has text parsed, realized and routed, and how it reads, follows, proves and
erases what was recorded. The GlyphIR specification defines requests, blocks, realization results and routing. The
[trail specification](../trail/spec.md) defines events, hashes, checkpoints and exports.

Nothing here asks for a particular intent, language, translation or target. Health, metrics, \`/v1/stats\`, pipelines and the way
that keys are issued are each server's own affair.

MUST, MUST NOT and SHOULD are meant as in RFC 2119. A rule includes the formats that its section
gives. [\`earthcloud conformance\`](../../docs/conformance.md) tries the rules on a running server.`,
    }),
  },
  chapter(
    "access",
    "Access",
    `A caller sends \`Authorization: Bearer KEY\` with every request. A server may take other credentials too, such as a client
certificate, and may give callers different rights. Credentials are checked before anything else is said of the request.

A 429 promises that nothing was done, so the same request may be sent again after the wait.`,
    {
      "HTTP-1": "A request without credentials MUST get 401, unless the server listens on loopback alone.",
      "HTTP-2": "A server that has keys MUST refuse an unknown key with 401.",
      "HTTP-3": "A 401 SHOULD have a `WWW-Authenticate` header that names `Bearer`.",
      "HTTP-4": "A known caller who may not do what it asks MUST get 403.",
      "HTTP-5": "A request over a rate limit MUST get 429, with `Retry-After` in seconds.",
    },
  ),
  chapter(
    "envelope",
    "Requests, answers and errors",
    `| Route | Takes | Gives |
|---|---|---|
| \`POST /v1/parse\` | \`request\` | \`glyphir_block\`, \`realization_result\`?, \`trail_event\`? |
| \`POST /v1/turn\` | \`request\`, \`capabilities\`?, \`dispatch\`? | the same, \`routing\`, \`reply\`? |
| \`POST /v1/realize\` | \`glyphir_block\`, \`target_langs\`, \`min_confidence\`? | \`realization_result\` |
| \`POST /v1/route\` | \`glyphir_block\`, \`capabilities\`? | \`routing\` |
| \`GET /v1/blocks/{id}\` | | \`glyphir_block\`, \`trail_event\` |
| \`POST /v1/trails/{id}/events\` | \`trail_event\`, \`payload\`? | \`trail_event\` |
| \`GET /v1/trails/{id}/events\` | paging | \`events\`, \`next_cursor\` |
| \`GET /v1/trails\` | filters, paging | \`trails\`, \`next_cursor\` |
| \`GET /v1/events\` | filters, paging | \`events\`, \`next_cursor\` |
| \`GET /v1/events/{id}\` | \`salt\`? | \`trail_event\`, \`erased\`, \`payload\`?, \`salt\`? |
| \`GET /v1/events/stream\` | filters | server-sent events |
| \`DELETE /v1/payloads\` | \`event_id\`, \`trail_id\` or \`card_id\` | \`erased\`, \`trail_event\`? |
| \`GET /v1/checkpoint\` | | \`checkpoint\` |
| \`GET /v1/proofs/inclusion\` | \`index\` or \`event_id\`, \`size\`? | \`index\`, \`size\`, \`root\`, \`hashes\` |
| \`GET /v1/proofs/consistency\` | \`from\`, \`size\`? | \`size\`, \`root\`, \`hashes\` |
| \`GET /v1/trails/{id}/export\` | \`payloads\`? | an export |

A POST takes its fields as one JSON object, and the others take theirs in the query. \`?\` marks what may be absent. An \`{id}\` is
percent-encoded, and may hold \`/\`. Success is always 200. A client ignores fields that it does not know.

Text is well formed if it is UTF-8 and no string holds half of a surrogate pair, even as an escape. A turn's text is invalid if it
is blank, or longer than 100,000 UTF-16 code units. A server may refuse a body over 16 MiB with 413, and one nested deeper
than 64 levels with 400.

An error's body is \`{"error": CODE, "error_description": TEXT}\`, where the text is for people. A 405 has the code
\`invalid_request\`. A caller's \`X-Request-ID\` is up to 128 letters, digits and \`_.:;/+=@|-\`. It names the exchange in logs, and is
not a turn's \`request_id\`.`,
    {
      "HTTP-6": "Every answer but an event stream MUST be a JSON object of the type `application/json`.",
      "HTTP-7": "An error's body MUST have its status's code in `error`, and text in `error_description`.",
      "HTTP-8": "A path, event, trail or block that does not exist MUST get 404.",
      "HTTP-9": "A known path with another method SHOULD get 405, with its methods in `Allow`.",
      "HTTP-10": "A body that is not a JSON object in well-formed UTF-8 MUST get 400.",
      "HTTP-11": "A body of another type than `application/json` SHOULD get 415.",
      "HTTP-12": "A missing or invalid field MUST get 400, with the field's name in `error_description`.",
      "HTTP-13": "A request that is refused with 400 MUST NOT change the log.",
      "HTTP-14": "An answer SHOULD have an `X-Request-ID` header: the caller's own, or else a new one.",
    },
  ),
];
