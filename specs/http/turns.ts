import { type Chapter, chapter } from "../authoring.js";

export const turns: Chapter[] = [
  chapter(
    "parse",
    "Parsing",
    `\`request\` is a GlyphIR request, of which only \`turn.text\` is required.

\`\`\`json
{ "request": { "request_id": "r1", "session_id": "s1", "turn": { "text": "Where is my order?", "target_langs": ["zh-CN"] } } }
\`\`\`

The answer has a \`realization_result\` if \`turn.target_langs\` names a language, and a \`trail_event\` if the turn is recorded.
These fields of \`request.options\` change that:

| Option | Default | Effect |
|---|---|---|
| \`write_trail\` | true | false records nothing |
| \`return_glyphir_only\` | false | true realizes nothing, and leaves the event out of the answer of \`/v1/parse\`. The turn is still recorded |
| \`canonical\` | true | false spares the work of each segment's \`canonical\` |

A span is \`{start, end}\`, and its end is excluded. A segment's text is its \`text\`, and a slot's is its \`value\`.`,
    {
      "HTTP-15": "`/v1/parse` MUST give a valid block whose `surface.text` is the turn's text, unchanged.",
      "HTTP-16": "A segment's or slot's span MUST select its text from `surface.text`, in UTF-16 code units.",
      "HTTP-17":
        "A block MUST have a new `glyphir_id`, and the request's `request_id` and `session_id` or else new ones.",
      "HTTP-18": "Unknown fields of a request MUST be accepted, and kept in the stored request.",
      "HTTP-19": "With `return_glyphir_only`, `/v1/parse` MUST answer with the block alone.",
    },
  ),
  chapter(
    "recording",
    "Recording a turn",
    `A turn's trail is \`request.trail_id\`, or else \`trail_\` followed by the block's \`session_id\`. Its event has:

| Field | From |
|---|---|
| \`type\` | \`turn\` |
| \`request_id\`, \`session_id\`, \`glyphir_id\` | the block |
| \`lang\`, \`intent\` | the block's \`surface.lang\` and \`meaning.intent.kind\`, if it has them |
| \`context_links\` | the request |
| \`card_id\`, \`rp_id\` | the request's \`participants.speaker\` |
| \`realization_ids\` | the realizations |

Its payload holds \`request\` as it was sent, \`glyphir_block\`, and whichever of \`realization_result\`, \`routing\` and \`reply\` the turn
made. An operator may have personal data masked in payloads; what is answered from a payload is then masked too.

A turn is a repeat if it is to be recorded and an event already has its \`request_id\`. The two requests are compared as JSON values, so the
order of keys does not count. On \`/v1/turn\`, other \`capabilities\` than the first turn was routed with, or a \`dispatch\` that it lacked,
are other content too. A repeat of an erased turn gets 410.`,
    {
      "HTTP-20": "A turn MUST append one `turn` event with its ids, to `trail_id` or else to its session's trail.",
      "HTTP-21": "A turn with `write_trail: false` MUST NOT be recorded.",
      "HTTP-22": "A repeated turn MUST get the first block and event and append nothing, even in a race.",
      "HTTP-23": "A used `request_id` with another request MUST get 409, and append nothing.",
      "HTTP-24": "`/v1/blocks/{id}` MUST give a recorded turn's block and event.",
    },
  ),
  chapter(
    "onward",
    "Realizing, routing and whole turns",
    `\`/v1/realize\` takes any valid block, not only one that this server made, and 1 to 64 \`target_langs\`. The result has the block's
\`glyphir_id\`, \`realizations\`, and \`unavailable\`, a list of \`{lang, reason}\`. A language that the server cannot serve is no error. Nor is a
translation less sure than \`min_confidence\`, which is passed over.

\`/v1/route\` ranks the server's own targets together with the caller's \`capabilities\`, which are ids of the form \`type:name\` or target
descriptors. \`routing\` is \`{primary, fallbacks, reason?}\`, where \`primary\` is null if nothing suits. Neither route writes to the log.

With \`dispatch: true\`, the primary target is run, and then each fallback until one answers. \`reply\` is
\`{target, text?, lang?, failures}\`: \`target\` is the id of the one that answered, or null, and \`failures\` lists \`{target, reason}\`.`,
    {
      "HTTP-25": "`/v1/realize` MUST list each language that was asked for once, as realized or as unavailable.",
      "HTTP-26": "Untranslated text MUST NOT be given as a realization in another language.",
      "HTTP-27": "`/v1/route` MUST name no target twice, and give a `reason` when there is no `primary`.",
      "HTTP-28": "`/v1/turn` MUST parse, route, realize and record, and give a `reply` only with `dispatch`.",
      "HTTP-29": "With `dispatch`, `/v1/turn` MUST run the chosen target, and give its answer in `reply`.",
    },
  ),
];
