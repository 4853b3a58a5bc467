import { GLYPHIR_VERSION } from "@earthcloud/glyphir";
import { chapter } from "../authoring.js";

export const block = chapter(
  "block",
  "Block",
  `
A block has two halves: what was said (\`surface\`, \`segments\`) and what it means (\`meaning\`). A parser gives both.

| Field | Type | Holds |
|---|---|---|
| \`glyphir_id\` | name | The block's own id. |
| \`glyphir_version?\` | string | \`${GLYPHIR_VERSION}\` for this document. |
| \`request_id?\`, \`session_id?\` | name | Those of the request. |
| \`surface?\` | object | \`text\`; \`lang?\` and \`source_lang?\`, both tags; \`script?\`, an ISO 15924 code. |
| \`segments?\` | list | One for each sentence. |
| \`meaning?\`, \`participants?\`, \`safety_context?\` | object | See [Meaning](#6-meaning). |
| \`provenance?\` | object | \`{model, version?}\` under each of \`language\`, \`intent\`, \`slots\`, \`tone\` and \`canonical\` that a model made. |
| \`warnings?\` | list of warnings | What is missing or doubtful. |

| Segment | Type | Holds |
|---|---|---|
| \`segment_id\` | name | Unique within the block. |
| \`type?\` | string | \`request\`, \`question\`, \`statement\`, \`greeting\`, \`farewell\` or \`thanks\`. |
| \`text?\`, \`span?\` | string, span | The sentence, and where it lies. |
| \`lang?\`, \`intent?\` | tag, intent | The sentence's own, which may differ from the turn's. |
| \`canonical?\` | string | The sentence in Mandarin (\`zh-CN\`). A host may stop after the first 100 segments. |
| \`slots?\` | list | See [Slots](#5-slots). |`,
  {
    "GLY-13": "A reader MUST accept a block that has only one of its halves, and segments and slots without spans.",
    "GLY-14":
      "A parser MUST NOT change the text on its way into `surface.text`, even by trimming or Unicode normalisation.",
    "GLY-15":
      "A parser MUST set `surface.source_lang` to the request's `turn.source_lang`, or to `surface.lang` if there is none.",
    "GLY-16":
      "A parser MUST give segments distinct ids and list them in the order of the text, without overlap, each with exactly the text of its span.",
    "GLY-17": "A parser SHOULD judge the type and the language of each sentence by itself.",
    "GLY-18":
      "A parser that asks no outside model MUST give the same block, ids aside, for the same request, `now` and models.",
    "GLY-19": "A parser MUST state `glyphir_version`, and in `provenance` the model and version behind an intent.",
    "GLY-20":
      "A host that cannot make a canonical that was asked for MUST leave the field out, and add the warning `no_canonical` with the reason.",
  },
);

export const slots = chapter(
  "slots",
  "Slots",
  `
A slot is \`{name, type?, value, span?, resolved?}\`: a piece of the text that plays a part. \`name\`, \`type\` and \`value\` are
strings. A *recognised* slot is found whatever the intent, and has one of these types.

| Type | \`resolved\` | Example |
|---|---|---|
| \`datetime\` | ISO 8601: a time with the offset of the request's zone, a date alone for a day, or an interval | \`2026-03-11T07:00:00+01:00\` |
| \`duration\` | an ISO 8601 duration | \`PT20M\` |
| \`number\` | a number | \`42\` |
| \`money\` | an amount and an ISO 4217 currency | \`{"amount": 30, "currency": "EUR"}\` |
| \`email\`, \`url\`, \`phone\` | the value in a normal spelling | \`+12025550143\` |

A *tagged* slot belongs to a domain, which names it (\`audience\`, say). It has another type, such as \`person\`, \`place\`,
\`date\`, \`time\` or \`text\`, and may overlap a recognised slot.`,
  {
    "GLY-21": "A parser MUST give each slot a span, and as its `value` exactly the text of that span.",
    "GLY-22": "A parser MUST name a recognised slot by its type, and give its `resolved` in the form of the table.",
    "GLY-23":
      "A parser MUST resolve times from `options.now` in `options.time_zone`, and in UTC if there is none, whatever the zone of its own machine.",
    "GLY-24":
      "A parser SHOULD give a tagged slot the `resolved` of the recognised slot that it overlaps most, and keep both.",
  },
);

export const meaning = chapter(
  "meaning",
  "Meaning",
  `
Every field here is optional but an intent's \`kind\`. The labels are the same in every language.

| \`meaning\` | Holds |
|---|---|
| \`intent\` | \`kind\`, a string that is not empty; \`domain\`; \`confidence\`, a probability; \`alternatives\`, a list of \`{kind, confidence}\` |
| \`topics\` | a list of strings |
| \`sentiment\` | \`positive\`, \`neutral\` or \`negative\` |
| \`stance\` | \`helpful\`, \`neutral\`, \`agreeing\`, \`disagreeing\` or \`complaining\` |
| \`tone.politeness\` | \`polite\`, \`neutral\` or \`impolite\` |
| \`tone.directness\` | \`low\`, \`medium\` or \`high\` |
| \`tone.formality\` | \`casual\`, \`neutral\` or \`formal\` |
| \`constraints.max_length\` | of the answer: \`short\`, \`long\`, or a number of words (of characters, in Chinese) |
| \`constraints.max_sentences\`, \`.max_items\` | whole numbers from 1 |
| \`constraints.format\` | \`bullets\`, \`numbered\`, \`table\`, \`json\`, \`paragraph\` or \`markdown\` |
| \`constraints.reading_level\` | \`child\`, \`simple\` or \`expert\` |
| \`constraints.style\` | \`formal\`, \`casual\` or \`friendly\` |

| Beside \`meaning\` | Holds |
|---|---|
| \`participants.speaker\` | \`role\`, \`card_id\` and \`rp_id\`, each a name. The ids attribute the turn across systems. |
| \`participants.audience\`, \`.tools\` | lists of strings: whom the result is for, and what took part |
| \`safety_context.sensitivity\` | \`normal\`, \`elevated\` or \`high\`, and nothing else |
| \`safety_context.domains\` | names, such as \`medical\`, \`legal\`, \`financial\` and \`self_harm\` |
| \`safety_context.personal_data\` | names of the kinds that the text holds, such as \`email\` and \`payment_card\` |`,
  {
    "GLY-25":
      "A parser that judges a text to lie outside the domain MUST give the kind `unknown`, and leave its ranking in `alternatives`, likeliest first.",
    "GLY-26":
      "A parser that has no model for the language MUST give the kind `unknown` and the warning `intent_unavailable`, not a guess or an error.",
    "GLY-27": "A parser MUST NOT lower the sensitivity that the request gave, or drop one of its domains.",
    "GLY-28": "A parser SHOULD NOT take the tone or the audience from text that the speaker has only pasted.",
  },
);
