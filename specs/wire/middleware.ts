import { chapter } from "../authoring.js";

export const middleware = chapter(
  "middleware",
  "Middleware",
  `
While an operation runs it may dispatch *effects*, each an id such as \`disk.read\` and some data. With \`middleware\` the host
sends a function that stands between that one call and its effects. It does not guard the requested operation itself, and
\`null\` means no function. It is a tree of JSON, in which four values of the key \`tisyn\` mark nodes:

| Node | Required | Its value |
|---|---|---|
| \`{tisyn: "fn", params, body}\` | \`params\` are distinct strings, none empty | the node itself; it captures no bindings |
| \`{tisyn: "ref", name}\` | \`name\` is a string, not empty | the nearest binding of that name |
| \`{tisyn: "quote", expr}\` | | \`expr\`, unevaluated |
| \`{tisyn: "eval", id, data}\` | \`id\` is a string, not empty | that of the [built-in](#8-evaluating-middleware) of that id, or else of the effect |

Anything else is a literal and is its own value, whatever it contains. A tree is *well formed* when its root is an \`fn\` and,
throughout it, within quotes too:

- every node has the fields above;
- a built-in's \`data\` is a quote of an object of its operands, and no operand is itself a quote;
- a \`try\` has \`catchBody\` or \`finally\`; \`catchParam\` comes with \`catchBody\`, \`finallyPayload\` with \`finally\`, and neither is empty.

The function is called with the effect's id and data. It may return a value, which stands for the effect's result; or throw,
which the operation sees as the effect's failure; or evaluate the effect \`dispatch\` with the data \`[id, data]\`, which performs
that effect and gives its result. In an effect's data, literal lists and objects are entered, keys in sorted order, and each
node in them is replaced by its value. This function lets everything through:

\`\`\`json
{"tisyn":"fn","params":["id","data"],"body":{"tisyn":"eval","id":"dispatch","data":[{"tisyn":"ref","name":"id"},{"tisyn":"ref","name":"data"}]}}
\`\`\``,
  {
    "WIRE-35":
      "An agent MUST refuse middleware that is not well formed, or has over 200,000 values or 1,000 levels, with -32600, and not start the operation.",
    "WIRE-36": "An agent MUST put every effect of that call through the function, and no effect of another call.",
    "WIRE-37":
      "An agent MUST let the function continue, rewrite, answer or deny an effect, and fail any effect of its own but `dispatch` with `ProhibitedEffectError`.",
    "WIRE-38":
      "An agent MUST send the function on with each remote call that the operation makes. If the operation adds a function, the one received still judges what that lets through.",
  },
);

export const evaluation = chapter(
  "evaluation",
  "Evaluating middleware",
  `
Operands are evaluated in the order shown. Those in italics are plain strings, and \`[]\` marks a list of expressions.
\`false\`, \`null\`, \`0\` and \`""\` are false, and all else is true.

| Built-in | Operands | Value |
|---|---|---|
| \`let\` | *name*, \`value\`, \`body\` | \`body\`, with the name bound to \`value\` |
| \`seq\` | \`exprs[]\` | the last one, or \`null\` |
| \`if\` | \`condition\`, \`then\`, \`else?\` | the branch taken, or \`null\` |
| \`while\` | \`condition\`, \`exprs[]\` | the last expression of the last round, or \`null\` |
| \`call\` | \`fn\`, \`args[]\` | the function's body, which sees its parameters and the bindings of its caller |
| \`get\` | \`obj\`, *key* | an object's own property; otherwise \`null\`, as for a list or a string |
| \`add\`, \`sub\`, \`mul\`, \`div\`, \`mod\`, \`gt\`, \`gte\`, \`lt\`, \`lte\` | \`a\`, \`b\` | arithmetic and comparison, of numbers only |
| \`eq\`, \`neq\` | \`a\`, \`b\` | whether they are equal as JSON, or not; the order of keys and the sign of zero do not count |
| \`and\`, \`or\` | \`a\`, \`b\` | \`a\` if that settles it, without evaluating \`b\`; otherwise \`b\` |
| \`not\`, \`neg\` | \`a\` | its opposite as a boolean; as a number |
| \`construct\` | any | an object of their values, evaluated in sorted order of the keys |
| \`array\` | \`items[]\` | a list of their values |
| \`concat\` | \`parts[]\` | one string, with each part as JavaScript's \`String\` writes it |
| \`concat-arrays\` | \`arrays[]\` | the lists, end to end |
| \`merge-objects\` | \`objects[]\` | one object, in which a later key replaces an earlier |
| \`throw\` | \`message\` | none: it raises \`ExplicitThrow\`, or what an object's \`name\` and \`message\` say |
| \`try\` | \`body\`, *catchParam?*, \`catchBody?\`, \`finally?\`, *finallyPayload?* | \`body\`, or \`catchBody\` with \`{message, name}\` bound to *catchParam* |

\`finally\` runs last, with the value bound to *finallyPayload* if there is one. Its own value is dropped, and its error
replaces any other. \`try\` catches what \`throw\` raises, errors named \`EffectError\`, and these; other errors pass through it.

| Error | Raised by |
|---|---|
| \`UnboundVariable\` | a \`ref\` with no binding |
| \`NotCallable\`, \`ArityMismatch\` | calling what is no function, or with the wrong number of arguments |
| \`TypeError\` | an operand that is missing or of the wrong type |
| \`DivisionByZero\` | \`div\` or \`mod\` by zero |`,
  {
    "WIRE-39": "An agent MUST give nodes and built-ins the values, and raise the errors, of these tables.",
    "WIRE-40":
      "An agent MUST bound the steps, the depth and the values of one evaluation, and end it with `LimitExceeded`, which `try` cannot catch. EarthCloud allows 100,000 steps, 500 levels and values of about 67 million characters.",
  },
);
