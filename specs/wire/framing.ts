import { chapter } from "../authoring.js";

export const stdio = chapter(
  "stdio",
  "Standard input and output",
  `
The host starts the agent as a child process. Each message is a line of UTF-8 JSON ending in \`\\n\`, on the child's stdin or
stdout. Logs belong on stderr.`,
  {
    "WIRE-41": "Both ends MUST read lines and characters whole, wherever the stream is cut into chunks.",
    "WIRE-42": "An agent MUST skip blank lines, and accept `\\r\\n` as a line's end.",
    "WIRE-43": "An agent MUST NOT write anything but messages to stdout.",
    "WIRE-44":
      "Both ends SHOULD write characters beyond ASCII as `\\uXXXX`, since some peers decode each chunk by itself.",
    "WIRE-45": "A host SHOULD end a child that outlasts `shutdown` with SIGTERM, and then with SIGKILL.",
  },
);

export const network = chapter(
  "network",
  "Listening on a network",
  `
With WebSocket and SSE + POST the agent listens and the host dials, over TLS if they choose. Each client has a connection of
its own, with its own handshake and ids.`,
  {
    "WIRE-46":
      "An agent that has a token MUST want it as `Authorization: Bearer` or as the query's `token`, and answer 401 without it.",
    "WIRE-47": "An agent MUST answer 403 to a request with an `Origin` that it has not been told to allow.",
    "WIRE-48": "An agent that has no token MUST answer 403 unless `Host` names the loopback interface.",
    "WIRE-49": "An agent MUST send each client only its own answers, and go on serving it when another leaves.",
  },
);

export const websocket = chapter("websocket", "WebSocket", "There is no subprotocol and no fixed path.", {
  "WIRE-50": "Both ends MUST send each message as one text frame.",
  "WIRE-51": "A host SHOULD close with the code 1000 when it is done.",
});

export const ssePost = chapter(
  "sse-post",
  "SSE + POST",
  `
The host opens a stream with a GET, by default of \`/events\`, with \`Accept: text/event-stream\`. The agent sends the head of
a 200 of that type at once. The host then POSTs its messages one at a time, by default to \`/messages\`, as
\`application/json\`. A POST's answer is only a receipt, \`{"ok": true}\` or \`{"ok": false, "error": "…"}\`; the agent's messages
all come on the stream. The connection ends with the stream, and is not resumed.

| Optional header | Meaning |
|---|---|
| \`Agent-Session\` | A random id that the host sends with its GET and its POSTs. The query's \`session\` does the same. |
| \`Agent-Sequence\` | Numbers a session's POSTs from 1. |
| \`Agent-Heartbeat-Ms\` | On the GET, the interval that the host proposes; on its answer, the shorter of that and the agent's. The agent then beats with comments and the host with empty POSTs, and two beats of silence end the connection. |`,
  {
    "WIRE-52":
      "An agent MUST write each message as `data: `, its JSON on one line, and two line feeds, with no carriage return.",
    "WIRE-53":
      "An agent MUST hand a POST to the stream of its session, and answer 200, or 404 if there is none. A second stream for a session gets 409. Clients that name no session share one.",
    "WIRE-54":
      "An agent MUST answer 400 to a body that is not JSON, 405 to another method, 406 to a GET without that `Accept`, 413 to a body over its limit and 415 to another content type, and keep the session.",
    "WIRE-55": "An agent MUST take a POST only once when it is repeated with the same `Agent-Sequence`.",
    "WIRE-56":
      "A host MUST NOT repeat a POST, or send an empty one, to an agent that did not answer with `Agent-Heartbeat-Ms`.",
    "WIRE-57":
      "A host MUST read any valid event stream, with comments, `event` and `id` lines, several `data` lines and CRLF.",
  },
);

export const worker = chapter(
  "worker",
  "Worker threads",
  `
Messages travel as JSON values inside envelopes, by \`postMessage\`. \`response\` is a new \`MessagePort\`, transferred with its envelope.

| Step | The sender posts | The other end posts |
|---|---|---|
| The worker starts | \`{type: "open"}\` | \`{type: "init", data}\` |
| A message of the host | \`{type: "send", value, response}\` | a receipt |
| A message of the agent | \`{type: "request", value, response}\` | a receipt |
| A receipt, on \`response\` | \`{type: "response", result: {ok: true}}\` | \`{type: "ack"}\`, on the same channel |
| The host ends it | \`{type: "close"}\` | \`{type: "close", result}\`, which is \`{ok: true}\` or \`{ok: false, error}\` |`,
  {
    "WIRE-58": "An agent in a worker MUST open, confirm each message and receipt, and close with these envelopes.",
  },
);
