import { limits } from "@earthcloud/glyphir";
import { chapter } from "../authoring.js";

export const scope = chapter(
  "scope",
  "Scope",
  `
GlyphIR is a set of JSON objects for one message, a *turn*: what was said, what it means, how it reads in other languages
and who should handle it. This document gives the objects and what their makers promise. It does not say how a model
arrives at a meaning. [HTTP](../http/spec.md) carries the objects, and the [trail](../trail/spec.md) records them.

| Role | Takes | Gives | JSON Schema |
|---|---|---|---|
| parser | a [request](../schemas/request.json) | a block | [block](../schemas/block.json) |
| realizer | a block and languages | a realization result | [realization](../schemas/realization.json) |
| router | a block and [targets](../schemas/target.json) | a routing | [routing](../schemas/routing.json) |
| host | a request | all of those, and an event | [trail event](../schemas/trail-event.json), [reply](../schemas/reply.json) |

A *reader* is whoever takes one of these objects in. The words in capitals have the sense of RFC 2119. In the tables, \`?\` marks an optional field.`,
  {},
);

export const values = chapter(
  "values",
  "Values",
  `
Lengths and offsets count UTF-16 code units. An optional field is left out, not set to \`null\`.

| Type | Form |
|---|---|
| name | A string of 1 to ${limits.name} units, with none of U+0000 to U+001F and U+007F. Every id is a name. |
| tag | A BCP 47 language tag of up to 64 units: two or three letters, then subtags of 1 to 8 letters or digits, each after \`-\` or \`_\`. |
| instant | An ISO 8601 date and time with \`Z\` or an offset, such as \`2026-03-10T09:30:00Z\`. |
| probability | A number from 0 to 1. |
| span | \`{start, end}\`: whole offsets into \`surface.text\`, from 0, with \`end\` just past the last unit. |
| warning | \`{code, message}\`, both strings. The code is for programs and the message for people. |`,
  {
    "GLY-1":
      "A reader MUST accept fields that it does not know, at any level, and keep them when it passes that object on.",
    "GLY-2":
      "A reader MUST refuse an object that lacks a required field, or has one of the wrong form or over its limit, with `invalid_request` and the path of the field.",
    "GLY-3": `A reader MUST refuse a lone surrogate in a string or key, a number that is not finite, and more than ${limits.depth} levels of nesting, in unknown fields too. These cannot be stored and hashed as JSON.`,
    "GLY-4":
      "A reader MUST accept any name as an id, and any string as an intent, a sentiment, a stance, a tone or the type of a segment or slot.",
    "GLY-5":
      "Whoever makes an id SHOULD use `req_`, `sess_`, `gph_`, `rlz_` or `evt_` and a monotonic ULID, so that ids sort by age.",
    "GLY-6":
      "A parser MUST read a tag whatever its case, with `_` for `-` and `cmn` for `zh`, and write it in BCP 47's usual spelling.",
  },
);

export const request = chapter(
  "request",
  "Request",
  `
\`\`\`json
{ "session_id": "desk-4", "turn": { "text": "Wake me at seven tomorrow.", "target_langs": ["zh-CN"] },
  "options": { "time_zone": "Europe/Oslo" } }
\`\`\`

| Field | Type | Meaning |
|---|---|---|
| \`turn.text\` | string | The message: up to ${limits.text.toLocaleString("en")} units, not all white space. |
| \`turn.lang?\` | tag | Its language. Detected when absent. |
| \`turn.source_lang?\` | tag | The language that it was translated from, if it was. |
| \`turn.target_langs?\` | up to ${limits.targetLangs} tags | The languages to realize it in. |
| \`turn.role?\` | name | Who speaks. Default \`user\`. |
| \`turn.tone_hint?\`, \`turn.register_hint?\` | name | What the caller knows of the tone. |
| \`request_id?\` | name | Names the request, so that the trail can tell a repeat. |
| \`session_id?\` | name | Names the conversation. |
| \`trail_id?\` | name | Where the event goes. Default: \`trail_\` and the session's id. |
| \`context_links?\` | object | \`world?\`, \`room?\` and \`message_id?\`, each a name: where the turn took place. |
| \`participants?\`, \`safety_context?\` | object | As in a block, into which they are merged. |

| \`options\` | Type | Default | Meaning |
|---|---|---|---|
| \`write_trail?\` | boolean | true | Record an event. |
| \`canonical?\` | boolean | true | Give segments a canonical. |
| \`return_glyphir_only?\` | boolean | false | Leave \`target_langs\` unrealized. |
| \`domain?\` | name | the parser's own | Which set of intents and slots to use. |
| \`now?\` | instant | the clock | What relative times count from. |
| \`time_zone?\` | name | \`UTC\` | The IANA zone that times are read in. |
| \`min_confidence?\` | probability | 0 | The least confidence that a translation may have. |
| \`lang_hint?\` | tag | the session's last | The language of a text too short to tell. |`,
  {
    "GLY-7": "A parser MUST accept a request that has only `turn.text`, and make up its `request_id` and `session_id`.",
    "GLY-8": "A reader MUST accept a text, a name, a list of languages and a nesting that are exactly at their limits.",
    "GLY-9":
      "A parser MUST refuse a language, time zone or domain that it has never heard of, with `invalid_request` and the path of the field.",
    "GLY-10":
      "A parser MUST put the request's ids, `turn.lang` and `participants` into the block, and `turn.role` as the speaker's role if they name none.",
    "GLY-11":
      "A host MUST NOT record an event when `write_trail` is false, make a canonical when `canonical` is false, or realize `target_langs` when `return_glyphir_only` is true.",
    "GLY-12":
      "A host MAY give the parser the session's last language as `lang_hint`, when the request has neither that nor `turn.lang`.",
  },
);
