import { Section } from "@earthcloud/spec";
import { type Chapter, chapter } from "../authoring.js";

export const evidence: Chapter[] = [
  chapter(
    "tree",
    "The tree, checkpoints and proofs",
    `The events, in the order of \`index\`, are the leaves of the Merkle tree of RFC 9162, section 2.1. The root of no leaves is \`H()\`, and that of one is
its leaf hash. The root of more is \`H(0x01 ‖ left ‖ right)\`, where the left tree has the greatest power of two that is less than their number.

A checkpoint is a C2SP signed note. Its text is three lines: the origin, the number of events in decimal with no leading zero, and the root.
An empty line follows, and then a line for each signature. Every line ends with a newline, and no other character is below U+0020.

\`\`\`
ORIGIN
SIZE
ROOT

— NAME SIGNATURE
\`\`\`

| Part | Is |
|---|---|
| \`—\` | U+2014 |
| \`NAME\` | the key's name, which has no space or \`+\`. The origin is normally the same |
| \`SIGNATURE\` | base64 of the key id, and the Ed25519 signature of the text with its last newline |
| key id | the first 4 bytes of \`H(NAME ‖ "\\n" ‖ 0x01 ‖ public key)\` |
| verifier key | \`NAME+ID+KEY\`: the key id in lower-case hex, and base64 of \`0x01 ‖ public key\`, which may itself hold \`+\` |

\`GET /v1/checkpoint\` gives \`{"checkpoint": {origin, size, root, note, verifier_key}}\`. A reader passes over signatures by other names or ids, and accepts
a note if its own key has signed it and no signature in that key's name is false.

A proof is asked for against a \`size\`, by default the present one, and comes with that \`size\` and its \`root\`. Its \`hashes\` run from the leaves upwards.

| Proof | Exists if | \`hashes\` | Checked as in |
|---|---|---|---|
| inclusion | 0 ≤ \`index\` < \`size\` ≤ the log's size | the path of RFC 9162, 2.1.3.1 | 2.1.3.2 |
| consistency | 0 < \`from\` ≤ \`size\` ≤ the log's size | the proof of 2.1.4.1, or none if the sizes are equal | 2.1.4.2; equal sizes need equal roots |

A reader takes sizes and roots from notes that it has checked, and never from a proof.`,
    {
      "TRAIL-11": "A checkpoint MUST be a note that the log's key signed, beside fields that say the same.",
      "TRAIL-12": "A checkpoint MUST cover every append that was answered before it was asked for.",
      "TRAIL-13": "An event MUST have an inclusion proof for every size of the log that holds it.",
      "TRAIL-14": "The log MUST only grow: one key signs all checkpoints, and a consistency proof joins any two.",
      "TRAIL-15": "A request for a proof that cannot exist MUST get 400.",
    },
  ),
  chapter(
    "erasure",
    "Erasure",
    `An erasure names one \`event_id\`, \`trail_id\` or \`card_id\`. It removes the payload and salt of each event so far that has that value, and counts those that it
removed. In the same commit the log appends an event of the type \`erasure\` to the trail \`earthcloud:erasures\`, to which no caller may append. That event's
\`erasure\` is \`{by, value, count}\`: the field's name, its value, and the count.

Events stay, with their ids and labels. Backups, and exports that were made earlier, are beyond an erasure's reach.`,
    {
      "TRAIL-16": "A route MUST NOT give an erased payload, or its salt.",
      "TRAIL-17":
        "Erasure MUST take and count the payloads of the event, speaker or trail that it names, and no other.",
      "TRAIL-18": "An erasure MUST be logged as an event of its own, unless it found nothing to erase.",
      "TRAIL-19": "Erasure MUST NOT change an event or its proofs.",
      "TRAIL-20": "After erasure, a repeat with any content, and a request for the block, MUST get 410.",
      "TRAIL-21": "An erasure MUST be answered only once the payloads are gone from the store's files and journals.",
    },
  ),
  chapter(
    "export",
    "Exports",
    `An export is one trail as a JSON object, which can be checked with no server. \`payloads=false\` leaves payloads and salts out. A server may refuse
a very large one with 413.

| Field | Holds |
|---|---|
| \`format\`, \`version\` | \`earthcloud-trail-export\` and 1 |
| \`trail_id\` | the trail |
| \`payloads\` | false if they were left out |
| \`checkpoint\` | a signed note |
| \`events\` | each event of the trail under that checkpoint, in order: \`{trail_event, proof, erased, payload?, salt?}\`. \`proof\` is the hashes of its inclusion |
| \`manifest\` | a second note, signed by the same key |
| \`verifier_key\` | the key that the file claims |

The manifest's text is three lines: \`earthcloud-trail-export 1\`; \`events\`, a space and their number; and
\`H(JCS({trail_id, payloads, erased, size, root}))\`. There \`erased\` lists the \`seq\` of each erased event, in order, and \`size\` and \`root\` are the checkpoint's.

To verify an export with a key:

1. Refuse another \`format\` or \`version\`.
2. Check that the key signed \`checkpoint\`, and read the size and root.
3. For each event, check that \`proof\` leads from its leaf hash, at its \`index\`, to that root.
4. Check that each has the file's \`trail_id\`, that \`seq\` counts from 0, and that \`prev\` is null for the first and the leaf hash of the one before for the rest.
5. Check that each payload, with its salt, gives the event's \`payload_hash\`. An event with a hash may lack its payload only if it is \`erased\`, or \`payloads\` is false.
6. Check that the key signed \`manifest\`, and that its text is the one that the file gives rise to.`,
    {
      "TRAIL-22": "An export MUST hold the whole of one trail with its payloads, and verify with the log's key.",
      "TRAIL-23": "An export MUST still verify when payloads were erased or left out, and say which.",
      "TRAIL-24": "A verifier MUST check an export with a key from elsewhere, and reject one that fails any step.",
    },
  ),
  {
    rules: [],
    section: Section({
      id: "example",
      title: "An example",
      normative: false,
      prose: `[example-export.json](example-export.json) is a trail of three events: one without a payload, one with, and one that was erased. It has a
value of every kind that is defined here, to try a verifier on. Its key is a throwaway, whose 32 private bytes are \`00 01 … 1f\`.`,
    }),
  },
];
