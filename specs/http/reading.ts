import { type Chapter, chapter } from "../authoring.js";

export const reading: Chapter[] = [
  chapter(
    "events",
    "Events and trails",
    `\`POST /v1/trails/{id}/events\` appends another system's event. A trail begins with its first event. \`trail_event\` may be empty; if it has a
\`trail_id\` that is not the path's, it is invalid. \`payload\` is an object, in which the fields that a turn's payload has keep their types.

\`GET /v1/events/{id}\` gives \`erased\`, which is true only if the event had a payload and lost it. With \`salt=true\`, a payload comes
with its \`salt\`. \`DELETE /v1/payloads\` answers with how many payloads it \`erased\`, and the event that logs this.

| Paging | Meaning |
|---|---|
| \`limit\` | 1 to 1,000 entries; 100 by default |
| \`order\` | \`asc\`, the default, by \`index\`; or \`desc\` |
| \`cursor\` | the \`next_cursor\` of the page before, with the same filters. It is an opaque string, and null on the last page |

| Filter | Passes an event |
|---|---|
| \`trail_id\`, \`session_id\`, \`card_id\`, \`type\`, \`intent\` | whose field has just that value |
| \`world\`, \`room\` | whose \`context_links\` has just that value |
| \`lang\` | whose tag is this one, or this one with more subtags. Case is ignored, and \`_\` is \`-\` |
| \`since\`, \`until\` | whose \`timestamp\`, as an instant, is not before \`since\` and is before \`until\` |
| \`after\`, \`before\` | whose \`index\` is greater, or less |

A search that finds nothing gives an empty list. \`/v1/trails\` orders and filters trails by their first events, and gives
\`{trail_id, events, first_at, last_at}\` for each: its number of events, and the timestamps of its first and last.`,
    {
      "HTTP-30": "An event that was posted to a trail MUST be found at once by its id, with its payload.",
      "HTTP-31": "Pages MUST hold at most `limit` entries, and lead through each entry once, in `order`.",
      "HTTP-32": "`/v1/events` MUST give the events that pass all its filters, and no others.",
      "HTTP-33": "`/v1/trails` MUST list each trail whose first event passes the filters, with its count and times.",
      "HTTP-34": "Without exactly one id, `DELETE /v1/payloads` MUST get 400 and erase nothing.",
    },
  ),
  chapter(
    "stream",
    "Following",
    `\`GET /v1/events/stream\` answers with \`text/event-stream\`, and takes every filter but \`before\`. Its headers are sent at once. Each event is
a message whose \`id\` is its index and whose \`data\` is its JSON, with no payload.

\`\`\`
id: 41
data: {"event_id":"e1","trail_id":"t1","index":41,…}
\`\`\`

Without \`Last-Event-ID\` or \`after\`, the stream begins at the end of the log, and may open with an \`id\` that has no data, to resume from.
\`after=-1\` asks for the whole log, and an index that the log has not reached is invalid. Comments may come at any time. A stream that
fails ends with a message named \`error\`, whose data is an error's body.`,
    {
      "HTTP-35": "A stream MUST send each new event that passes its filters, in order, with its index as `id`.",
      "HTTP-36": "A stream MUST begin after `Last-Event-ID`, or else after `after`.",
    },
  ),
];
