import { Section } from "@earthcloud/spec";
import { type Chapter, chapter } from "../authoring.js";

export const events: Chapter[] = [
  {
    rules: [],
    section: Section({
      id: "scope",
      title: "Scope",
      normative: false,
      prose: `A server keeps one log, which only grows, and signs its state. Anyone with the public key can check that an event is in the log, that the log
still begins as it did, and that an exported trail is whole. What people said is kept beside the log, so it can be erased while every
proof holds. The [HTTP specification](../http/spec.md) has the routes, and says how its rules and these are to be read.

How the log is stored is not specified. Signatures do not show that the key's holder keeps only one log: for that, readers have to
compare checkpoints.`,
    }),
  },
  chapter(
    "notation",
    "Notation",
    `\`H\` is SHA-256, and \`‖\` joins bytes. Text is UTF-8. \`JCS(x)\` is the JSON of \`x\` in the canonical form of RFC 8785. In JSON and in notes,
hashes and keys are written in standard base64, with padding.`,
    {},
  ),
  chapter(
    "events",
    "Events",
    `An event is a JSON object. Its writer may give any field but the log's own.

| Field | Set by | Holds |
|---|---|---|
| \`trail_id\` | the writer | 1 to 512 characters, and no control character |
| \`event_id\` | the writer, or else the log | 1 to 256 such characters, unique in the log |
| \`timestamp\` | the writer, or else the log | an RFC 3339 time. It is a claim: \`index\` is the order |
| \`type\`, \`request_id\`, \`session_id\`, \`glyphir_id\`, \`card_id\`, \`lang\`, \`intent\`, \`context_links\` | the writer, if at all | what events are found by |
| \`version\` | the log | 1 |
| \`index\` | the log | its place in the log, from 0, with no gaps |
| \`seq\` | the log | its place in its trail, from 0 |
| \`prev\` | the log | the leaf hash of the event before it in its trail, or null |
| \`payload_hash\` | the log, if there is a payload | see Payloads |
| \`writer\` | the log, if at all | \`{kind, id, subject?}\`: the credential that was shown, and never its secret |
| \`erasure\` | the log, in an erasure event | see Erasure |

An event's leaf hash is \`H(0x00 ‖ JCS(event))\`, over every field, the log's own included. A server may refuse an event over 256 KiB with 413.

The content of an append is the fields that its writer gave, and its payload, as JSON values. If the payload has a \`request\` and the \`request_id\` is
the same, the content is that request alone. An append with neither \`event_id\` nor \`request_id\` is never a repeat.`,
    {
      "TRAIL-1": "The log MUST give an event `version` 1, the next `index`, and an id and time if it has none.",
      "TRAIL-2": "In a trail, `seq` MUST count from 0, and `prev` be the leaf hash of the event before, or null.",
      "TRAIL-3": "Every field that the writer gave MUST be kept unchanged, unknown ones included.",
      "TRAIL-4": "An append that sets one of the log's own fields, or the type `erasure`, MUST get 400.",
      "TRAIL-5": "Appends that race MUST each be logged once, in one chain.",
      "TRAIL-6":
        "A used `event_id` or `request_id` MUST add nothing, and get the first event, or 409 for other content.",
      "TRAIL-7": "An append MUST be answered only once it would survive a crash of the server.",
    },
  ),
  chapter(
    "payloads",
    "Payloads",
    `A payload is a JSON object that is stored with a salt. Its event's \`payload_hash\` is \`H(salt ‖ "\\n" ‖ JCS(payload))\`, where \`salt\` is the base64
text itself, not the bytes that it stands for. Without the salt, the hash does not confirm a guess at a short text.`,
    {
      "TRAIL-8": "An event MUST have its payload's salted hash in `payload_hash`, and no such field without one.",
      "TRAIL-9": "Each payload MUST have a new salt of at least 16 random bytes, in base64.",
      "TRAIL-10": "The log MUST NOT copy what was said into an event.",
    },
  ),
];
