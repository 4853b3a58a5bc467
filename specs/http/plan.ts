import { NonTest } from "@earthcloud/spec";
import { planFor } from "../authoring.js";
import spec from "./spec.js";

// biome-ignore format: a table
export default planFor(spec, {
  "Access": [
    ["H1", "HTTP-1", "No key", "Read, parse, append and erase with no `Authorization` header.", "401 `unauthorized` each time."],
    ["H2", "HTTP-2", "A wrong key", "Do the same with a random key.", "401 `unauthorized` each time."],
    ["H3", "HTTP-3", "The challenge", "Ask for the checkpoint with no key.", "`WWW-Authenticate` names `Bearer`."],
  ],
  "Requests and errors": [
    ["H6", "HTTP-6", "Content type", "Ask for the checkpoint, and for an unknown event.", "Both are `application/json`."],
    ["H7", "HTTP-7", "The error's body", "Provoke a 400 and a 404.", "`invalid_request` and `not_found`, each with a description."],
    ["H8", "HTTP-8", "What is not there", "Use a random id as a path, an event, a block, a trail and an export.", "404 each time."],
    ["H9", "HTTP-9", "Another method", "GET `/v1/parse`.", "405, with POST in `Allow`."],
    ["H10", "HTTP-10", "Unreadable bodies", "Post JSON that is cut short, an array, Latin-1, and half a surrogate pair.", "400 each time."],
    ["H11", "HTTP-11", "Another type", "Post a valid body as `text/plain`.", "415."],
    ["H12", "HTTP-12", "Faulty fields", "Send text that is missing, blank and too long, `target_langs` that is no list, no block, and a limit of 0.", "400, naming the field."],
    ["H13", "HTTP-13", "Refusals leave no trace", "Send a blank turn and an event with a bad time to a new trail.", "The trail has no events."],
    ["H14", "HTTP-14", "The exchange's id", "Ask with an `X-Request-ID`, and without.", "The same id; then a new one."],
  ],
  "Parsing": [
    ["H15", "HTTP-15", "Untouched text", "Parse text with outer spaces, a CRLF, a ligature, a combining accent and astral characters.", "A valid block with just that text."],
    ["H16", "HTTP-16", "Offsets", "Parse that text, which also has a time and an address.", "Each span selects its segment's text or its slot's value."],
    ["H17", "HTTP-17", "Ids", "Parse once with ids, and twice without.", "The given ids; then ids that all differ."],
    ["H18", "HTTP-18", "Unknown fields", "Add a field to a request and to its `turn`, and fetch the payload.", "Both are in the stored request."],
    ["H19", "HTTP-19", "The block alone", "Ask for a language, with `return_glyphir_only`.", "No `realization_result` and no `trail_event`."],
  ],
  "Recording a turn": [
    ["H20", "HTTP-20", "A turn's event", "Parse with a session, a speaker and a room, with a `trail_id` and without.", "Each trail has one event, with those values."],
    ["H21", "HTTP-21", "No record", "Parse with `write_trail: false`.", "No event, and no block to fetch."],
    ["H22", "HTTP-22", "Repeats", "Send one request three times at once, and again with its keys reversed.", "Four times the same block and event; one event in the trail."],
    ["H23", "HTTP-23", "A conflict", "Send a used `request_id` with other text.", "409, and still one event."],
    ["H24", "HTTP-24", "A stored block", "Parse, and fetch the block by its id.", "The same block and event."],
  ],
  "Realizing and routing": [
    ["H25", "HTTP-25", "Every language", "Realize an English block into English and Swahili.", "Each is realized or unavailable, once."],
    ["H26", "HTTP-26", "No false translation", "The same.", "No Swahili realization is the English text."],
    ["H27", "HTTP-27", "Routing", "Route a parsed block with two capabilities, and an empty block with none.", "A primary or a reason, and no target twice."],
    ["H28", "HTTP-28", "A whole turn", "Post a turn with two target languages.", "A block, routing, both languages and an event; no reply."],
  ],
  "Events and trails": [
    ["H30", "HTTP-30", "Another system's event", "Append with a payload to a trail whose id has a slash, a space and a Chinese character. Fetch it.", "The same event and payload, not erased."],
    ["H31", "HTTP-31", "Paging", "Read five events two at a time, forwards and backwards.", "Each once, in order, and then a null cursor."],
    ["H32", "HTTP-32", "Filters", "Append two events that differ in every label, and search by each filter.", "Just the event that passes. `zh` finds `zh-CN` and not `zha`."],
    ["H33", "HTTP-33", "Trails", "Begin one trail with a session, and give another that session later. List by the session.", "The first alone, with its count and times."],
    ["H34", "HTTP-34", "Two ids", "Erase with both a trail's id and an event's.", "400, and the payload stays."],
  ],
  "Following": [
    ["H35", "HTTP-35", "From now", "Follow a trail that has an event. Append one elsewhere, and two to it.", "Those two, with their indexes as ids."],
    ["H36", "HTTP-36", "Resuming", "Follow three events with `after` at the first; then with `Last-Event-ID` at the second too.", "The last two; then the last."],
  ],
  "Not visible from outside": [
    ["H4", "HTTP-4", "A weak key", "Give the server a key that may only read, and one that may not erase. Write with the first and erase with the second.", "403 for both."],
    ["H5", "HTTP-5", "A rate limit", "Set a limit of one request, and send two.", "429 `rate_limited`, with the wait in `Retry-After`."],
    ["H29", "HTTP-29", "Dispatch", "Give the server a target with a known answer, and dispatch a turn to it.", "`reply` has that answer."],
  ],
}, {
  nonTests: [
    NonTest({ id: "HN1", description: "Whether intents, slots, translations and routes are right", reason: "That is a matter of a server's models, and is measured, not specified." }),
    NonTest({ id: "HN2", description: "Limits of size and time on bodies", reason: "A server may set its own, and trying them would burden it." }),
  ],
});
