import { chapter } from "../authoring.js";

export const messages = chapter(
  "messages",
  "Messages",
  `
A *host* calls the named operations of an *agent* over a connection, which serves that one agent. Only the host makes
requests. Each message is one JSON-RPC 2.0 object with \`"jsonrpc": "2.0"\`; there are no batches. The messages are those of
Tisyn's protocol 1.0, and have JSON Schemas: [from the host](../schemas/host-message.json) and
[from the agent](../schemas/agent-message.json). The transports over [NATS](../../docs/nats.md) and into a browser page are
outside this document.

The words in capitals have the sense of RFC 2119. \`?\` marks an optional field. A field is a string unless the table
says otherwise.

| The host sends | \`id\` | \`params\` |
|---|---|---|
| \`initialize\` | string or number | \`protocolVersion\`, \`agentId\`, \`capabilities\`: \`{methods: string[], progress?: boolean, concurrency?: number}\` |
| \`execute\` | string | \`executionId\`, \`taskId\`, \`operation\`, \`args\` (a list), \`progressToken?\`, \`deadline?\`, \`middleware?\` (a function or \`null\`) |
| \`cancel\` | none | \`id\`, \`reason?\` |
| \`shutdown\` | none | an empty object, which is required |

| The agent sends | Fields |
|---|---|
| a greeting | the \`id\` of \`initialize\`; \`result: {protocolVersion, sessionId}\` |
| a success | the call's \`id\`; \`result: {ok: true, value}\`, with any JSON as the value |
| an application error | the call's \`id\`; \`result: {ok: false, error: {message, name?, code?}}\` |
| a protocol error | the request's \`id\`; \`error: {code: number, message}\` |
| progress | no \`id\`; \`method: "progress"\`; \`params: {token, value}\`, with any JSON as the value |

\`\`\`json
{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"protocolVersion":"1.0","agentId":"oven","capabilities":{"methods":["bake"]}}}
{"jsonrpc":"2.0","id":1,"result":{"protocolVersion":"1.0","sessionId":"s7"}}
{"jsonrpc":"2.0","id":"c1","method":"execute","params":{"executionId":"e1","taskId":"root","operation":"bake","args":[{"loaves":2}],"progressToken":"c1"}}
{"jsonrpc":"2.0","method":"progress","params":{"token":"c1","value":"rising"}}
{"jsonrpc":"2.0","id":"c1","result":{"ok":true,"value":{"minutes":40}}}
{"jsonrpc":"2.0","method":"shutdown","params":{}}
\`\`\``,
  {
    "WIRE-1": "Both ends MUST accept a message with fields that they do not know. That is how the protocol grows.",
    "WIRE-2":
      "Both ends MUST treat as malformed a message that does not fit these tables, extensions aside, such as one with an `id` of `null`, or an `execute` with a number for its id.",
    "WIRE-3": "A transport MUST deliver the messages of each direction in the order of sending.",
  },
);

export const handshake = chapter(
  "handshake",
  "Handshake",
  `
A version is \`major.minor\`. Minor versions only add fields, so any \`1.n\` suits any other. \`capabilities.methods\` lists the
operations that the host expects, and may be empty. It binds nobody, and \`sessionId\` is never sent back.`,
  {
    "WIRE-4":
      "A host MUST begin with `initialize`, send no `execute` until it is greeted, and not initialize again after that.",
    "WIRE-5":
      "An agent MUST refuse another `agentId` or major version with -32002, and stay open for a further attempt.",
    "WIRE-6": "An agent MUST greet a host of any minor version, giving its own version.",
    "WIRE-7": "An agent MUST refuse with -32600 an `execute` before its greeting, and an `initialize` after it.",
    "WIRE-8":
      "A host MUST close a connection whose greeting has another major version, or does not come in the time that it allows.",
  },
);

export const calls = chapter(
  "calls",
  "Calls",
  `
\`operation\` is the bare name, without the agent's id. The input is \`args[0]\`, and is only ever data. \`id\`, \`executionId\` and
\`taskId\` are opaque. A call is *in flight* from its \`execute\` until its answer or its \`cancel\`. An application error is the
operation's own failure; a protocol error says that the call could not be run or answered.`,
  {
    "WIRE-9":
      "An agent MUST run calls concurrently, and answer each under its own id when it finishes, in whatever order.",
    "WIRE-10": "A host MUST NOT send an `execute` with the id of a call in flight.",
    "WIRE-11":
      "An agent MUST refuse an id that is in flight with -32600, and a call beyond its limit with -32003, and leave the running calls alone.",
    "WIRE-12": "An agent MUST send a `value` of `null` when an operation returns nothing.",
    "WIRE-13": "A host MUST read a success without a `value` as `null`.",
    "WIRE-14": "An agent MUST report an operation's failure as an application error, and go on serving.",
    "WIRE-15": "An agent MUST NOT send more of a thrown error than its message, its name and a string `code`.",
    "WIRE-16":
      "An agent SHOULD answer input that fails the operation's schema with an application error whose code is `invalid_request` and whose message names the field.",
    "WIRE-17":
      "An agent MUST send progress only for a call that has a `progressToken`, under that token, and before the answer.",
    "WIRE-18": "A host that wants progress MUST use the call's id as its token.",
  },
);

export const ending = chapter(
  "ending",
  "Cancelling, deadlines and shutdown",
  `
\`cancel\` and \`shutdown\` are never answered. A \`deadline\` is an ISO 8601 date and time with \`Z\` or an offset.`,
  {
    "WIRE-19":
      "A host MUST send `cancel` for a call in flight whose answer it no longer wants, and `shutdown` before it closes a working connection.",
    "WIRE-20":
      "An agent MUST halt a cancelled call without answering it or holding up others, and ignore a `cancel` of an id that is not in flight.",
    "WIRE-21":
      "An agent MUST halt a call at its deadline, or not start it if that has passed, and answer with an application error named `DeadlineExceeded`.",
    "WIRE-22": "A host SHOULD keep the deadline too, and cancel the call then, since some agents ignore it.",
    "WIRE-23": "An agent MUST halt its unfinished calls on `shutdown` and at the end of its input.",
    "WIRE-24": "A host that loses the connection MUST fail the calls in flight at once.",
    "WIRE-25": "A host MUST NOT send such a call again on a new connection, since it may have run.",
  },
);

export const faults = chapter(
  "faults",
  "Faults and limits",
  `
By default a message holds at most 16 MiB of UTF-8 JSON, nested 256 levels deep. Both ends should be given the same limit:
a receiver may close a connection that brings more.`,
  {
    "WIRE-26":
      "An agent MUST answer a malformed message that has an id with a protocol error, skip one that has none, and carry on.",
    "WIRE-27":
      "An agent MUST answer an unknown method or operation with -32601. A name that its language gives every object, such as `toString`, is unknown too.",
    "WIRE-28": "A host MUST skip what it cannot read, and answers and progress for calls that are not in flight.",
    "WIRE-29":
      "A host MUST fail only the call concerned on an application error, a protocol error or a malformed answer.",
    "WIRE-30": "An agent MUST answer with -32603 when it cannot encode a result.",
    "WIRE-31": "Both ends MUST fail only the call concerned when a message that they would send is over their limit.",
    "WIRE-32":
      "An agent whose host is not reading SHOULD stop taking requests, and drop progress sooner than an answer.",
  },
);

export const extensions = chapter(
  "extensions",
  "Extensions",
  `
These are optional, and a peer that does not know them loses nothing else.

| Where | Field | Meaning |
|---|---|---|
| \`capabilities\` | \`describe: true\` | Asks for \`operations\`. |
| the greeting's \`result\` | \`operations\` | By name, \`{description?, published?, input?, output?}\`; the last two are JSON Schemas of draft 2020-12. |
| the \`params\` of \`execute\` | \`traceparent\`, \`tracestate\` | The W3C trace context. |
| the \`params\` of \`execute\` | \`measure: true\` | Asks for \`measurements\`. |
| an application error | \`code\` | A string for programs, such as \`invalid_request\`. One of another type is ignored. |
| a call's \`result\` | \`measurements\` | What the operation recorded: a list of \`[name, value, labels]\`. |`,
  {
    "WIRE-33": "Both ends MUST NOT refuse a message because one of these fields is malformed.",
    "WIRE-34":
      "A host MAY test a silent connection by calling the operation `$ping`. Any answer, a refusal included, shows that the agent lives.",
  },
);
