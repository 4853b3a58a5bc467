import { limits } from "@earthcloud/glyphir";
import { chapter } from "../authoring.js";

export const realization = chapter(
  "realization",
  "Realization",
  `
A realization result is \`{glyphir_id, realizations, unavailable}\`. Each of \`unavailable\` is \`{lang, reason}\`.

| Realization | Type | Holds |
|---|---|---|
| \`realization_id\` | name | Its own id. |
| \`lang\`, \`text\` | tag, string | The turn in that language. |
| \`method\` | string | \`surface\` (as it was said), \`memory\` (a stored translation), \`template\` (worded from the meaning), \`translation\` or \`llm\`. |
| \`source\` | string | The model, service or file that gave it. |
| \`confidence?\` | probability | Absent when the source gives none. |
| \`warnings\` | list of warnings | May be empty. |`,
  {
    "GLY-29":
      "A realizer MUST answer with the block's id, and put each language that was asked for into either `realizations` or `unavailable`. One that fails does not fail the others.",
    "GLY-30":
      "A realizer MUST NOT offer as a translation a text that it could not translate, or of which it could translate only some sentences.",
    "GLY-31":
      "A realizer asked for the language and script of the surface MUST give the surface, with the method `surface`.",
    "GLY-32": "A realizer MUST NOT translate from the canonical when the block has a surface.",
    "GLY-33": "A realizer MUST NOT give a translation whose confidence is under `min_confidence`.",
  },
);

export const routing = chapter(
  "routing",
  "Routing",
  `
The candidates are the router's own targets and the caller's \`capabilities\`: up to ${limits.capabilities.toLocaleString("en")} descriptors or bare ids.
Each list in a descriptor holds up to 1,000 entries, and each text up to 10,000 units.

| Descriptor | Holds |
|---|---|
| \`id\` | A name of the form \`type:name\`, such as \`tool:search\`. |
| \`type?\` | \`agent\`, \`tool\`, \`llm\`, \`human\` or another name. Default: the id up to its colon. |
| \`intents?\` | The kinds that it handles. A final \`*\` matches any ending. |
| \`description?\`, \`capabilities?\`, \`examples?\`, \`slots?\` | More evidence for the ranking: a text, names of skills, sample requests, and slots that it uses. |
| \`languages?\` | Tags of the turns that it takes; script and region do not count. Default: all. |
| \`clearances?\` | The sensitive turns that it may take. \`*\` stands for all. |
| \`timeout_ms?\` | How long a dispatch waits for it: 1 to 3,600,000. Default 30,000. |

A routing is \`{primary, fallbacks, reason?}\`. The primary and each fallback, best first, is \`{type, id, score?, reasons?}\`.
A score only orders targets; how it is reached is the router's own affair.

A turn is *sensitive* if its \`safety_context\` has a domain, or a sensitivity above \`normal\`. It then calls for a clearance
for each of its domains, and for \`personal_data\` if it holds any but \`email\`, \`phone\`, \`address\`, \`date_of_birth\` and \`iban\`.
If that makes none, it calls for \`*\`. A target of the type \`human\` has every clearance.

A host may *dispatch* the turn to the targets. Its reply is \`{target, text?, lang?, original?, warnings?, failures}\`: who
answered, or \`null\`; the answer; \`{text, lang?}\` as the target gave it, if the host translated that; and a
\`{target, reason}\` for each that failed before.`,
  {
    "GLY-34":
      "A router that finds no suitable target MUST answer with a `primary` of `null`, no fallbacks and a `reason`, not with an error.",
    "GLY-35": "A router MUST NOT name as primary or fallback a target that lacks a clearance which the turn calls for.",
    "GLY-36": "A router MUST NOT name a target whose `languages` leave out the turn's.",
    "GLY-37":
      "A router MUST refuse a caller's descriptor that has the id of one of its own targets, with `invalid_request`. The bare id is allowed.",
    "GLY-38":
      "A host that dispatches MUST try the primary and then the fallbacks in order until one answers, and list those that failed.",
  },
);

export const event = chapter(
  "event",
  "Trail event",
  `
An event says that a turn took place. The log adds \`version\`, \`index\`, \`seq\`, \`prev\`, \`payload_hash\` and \`writer\`, which the
[trail specification](../trail/spec.md) defines.

| Field | Type | Holds |
|---|---|---|
| \`event_id\`, \`timestamp\` | name, instant | Its own id and time. |
| \`trail_id\` | string of 1 to 512 units | The trail that it belongs to. |
| \`type?\` | name | \`turn\`, \`erasure\`, or another system's own. |
| \`request_id?\`, \`session_id?\`, \`glyphir_id?\`, \`realization_ids?\` | names | The objects of the turn. |
| \`context_links?\` | object | The request's. |
| \`lang?\`, \`intent?\` | tag, name | The turn's language and the kind of its intent. |
| \`quality?\` | object | \`confidence?\` of the intent, and its \`source?\`. |
| \`card_id?\`, \`rp_id?\` | name | The speaker's. |
| \`dispatch?\` | object | \`answered\`, a target's id or \`null\`, and \`failed\`, a list of ids. |`,
  {
    "GLY-39":
      "A host MUST give a turn's event the ids of its request, session, block and realizations and the request's `context_links`, and put it in the request's trail.",
    "GLY-40": "A host MUST NOT put the turn's text, or a translation of it, into the event. Events are kept for ever.",
  },
);

export const errors = chapter(
  "errors",
  "Errors",
  `
A failure is [\`{error, error_description}\`](../schemas/error.json): a code, and a sentence for people. The codes are
\`invalid_request\`, \`unauthorized\`, \`forbidden\`, \`not_found\`, \`conflict\`, \`gone\`, \`payload_too_large\`, \`unsupported_media_type\`,
\`rate_limited\`, \`internal_error\` and \`unavailable\`. A path is written like \`'turn.target_langs[1]'\`.`,
  {
    "GLY-41":
      "A host MUST NOT show a remote caller the message of a failure that it did not expect. That is an `internal_error`.",
  },
);
