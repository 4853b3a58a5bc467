import { NonTest } from "@earthcloud/spec";
import { planFor } from "../authoring.js";
import spec from "./spec.js";

// biome-ignore format: a table
export default planFor(spec, {
  "Events": [
    ["T1", "TRAIL-1", "The log's fields", "Append two events that have no id or time.", "Both are whole, with different ids and rising indexes."],
    ["T2", "TRAIL-2", "The chain", "Append three events to a trail, and one elsewhere between them.", "`seq` is 0, 1, 2, and each `prev` is the hash that the tester computes."],
    ["T3", "TRAIL-3", "The writer's fields", "Append an id, a time with an offset, and unknown fields at two depths.", "They are unchanged in the answer and in a list."],
    ["T4", "TRAIL-4", "Forged fields", "Append with each of the log's fields in turn, and with the type `erasure`.", "400 each time."],
    ["T5", "TRAIL-5", "A race", "Append eight events to one trail at once.", "One chain of those eight."],
    ["T6", "TRAIL-6", "Repeats", "For each kind of id, append twice alike, and once with another payload.", "The first event twice, then 409; one event in the trail."],
  ],
  "Payloads": [
    ["T8", "TRAIL-8", "The commitment", "Store a turn, a payload that is hard to canonicalize, and an event with none.", "The hashes that the tester computes; none for the last."],
    ["T9", "TRAIL-9", "Salts", "Store one payload twice.", "Two different salts, each long enough."],
    ["T10", "TRAIL-10", "No words in events", "Put a random word in a turn and in a payload.", "No event holds it."],
  ],
  "Checkpoints and proofs": [
    ["T11", "TRAIL-11", "The signature", "Fetch the checkpoint, and check its note.", "It holds, with the same origin, size and root as the JSON."],
    ["T12", "TRAIL-12", "Freshness", "Fetch a checkpoint, append, and fetch another.", "The second covers the event."],
    ["T13", "TRAIL-13", "Inclusion", "Ask for proofs of five events at a signed size, and of the first, by its id, at an earlier one.", "Each leads to the signed root."],
    ["T14", "TRAIL-14", "Consistency", "Take three checkpoints with appends between, and ask for a proof of each pair, equal ones too.", "One key signed them, and each proof holds."],
    ["T15", "TRAIL-15", "Impossible proofs", "Ask for an index at the size, a size beyond the log, and `from` at 0 and above the size.", "400 each time."],
  ],
  "Erasure": [
    ["T16", "TRAIL-16", "Nothing is left", "Read a turn by every route, erase it, and read again.", "Its record says `erased`, and no answer has its word or salt."],
    ["T17", "TRAIL-17", "Reach", "Write five payloads to two trails. Erase by event, by speaker and by trail.", "1, 2 and 1 go, and the fifth stays."],
    ["T18", "TRAIL-18", "The erasure's event", "Erase a trail of two payloads, twice.", "A provable event with the count 2; then 0 and no event."],
    ["T19", "TRAIL-19", "Proofs survive", "Erase an event's payload between two checkpoints.", "The event is as it was, and is proved under both."],
    ["T20", "TRAIL-20", "Gone", "Erase a turn. Send it again, alike and changed, and ask for its block.", "410 each time."],
  ],
  "Exports": [
    ["T22", "TRAIL-22", "A whole trail", "Export three events, of which two have payloads.", "It verifies with the checkpoint's key, and has those events."],
    ["T23", "TRAIL-23", "Missing payloads", "Erase one of three payloads. Export with payloads and without.", "Both verify, and mark that one as erased."],
  ],
  "Not visible from outside": [
    ["T7", "TRAIL-7", "A crash", "Kill the process while it appends, and open the store again.", "Every answered event is there."],
    ["T21", "TRAIL-21", "The disk", "Erase a known text, and search the store's files while it is open.", "It is in none."],
    ["T24", "TRAIL-24", "Tampering", "Change, drop, repeat and reorder an export's events, and change its payloads and notes.", "The verifier rejects each copy."],
  ],
}, {
  nonTests: [
    NonTest({ id: "TN1", description: "That the log shows every reader the same history", reason: "One reader cannot tell. It takes readers who compare checkpoints." }),
    NonTest({ id: "TN2", description: "That salts are random", reason: "Samples can show only that they differ." }),
    NonTest({ id: "TN3", description: "An append to `earthcloud:erasures`", reason: "A server that took it would keep a false event there for ever." }),
  ],
});
