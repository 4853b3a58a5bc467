import type { Token } from "./token.js";

const OPENERS = new Set(["(", "[", "{", "${"]);
const CLOSERS = new Set([")", "]", "}", "}$"]);
const ENDS_A_VALUE = new Set(["name", "int", "float", "true", "false", '"$', ")", "]", "}"]);
const NEEDS_A_VALUE = new Set("else = . ?. ?? + * / == != < <= > >=".split(" "));

/**
 * Each `if` that has a `then`, found in one pass. `if (a) - b …` reads two ways until a `then` or an `else` settles it,
 * and trying both would take exponential time.
 */
export function ifsWithThen(tokens: Token[]): Set<Token> {
  const found = new Set<Token>();
  if (!tokens.some(({ text }) => text === "then")) return found;
  const outside: (Token | undefined)[] = [];
  let waiting: Token | undefined;
  let afterValue = false;
  for (const [at, token] of tokens.entries()) {
    const before = tokens[at - 1]?.kind;
    const isField = before === "." || before === "?.";
    const kind = isField ? "name" : token.kind;
    if (OPENERS.has(kind)) {
      outside.push(waiting);
      waiting = undefined;
    } else if (CLOSERS.has(kind)) waiting = outside.pop();
    else if (kind === "if") waiting = token;
    else if (kind === "else" || kind === "when") waiting = undefined;
    else if (waiting && afterValue && token.text === "then" && !NEEDS_A_VALUE.has(tokens[at + 1]?.kind ?? "")) {
      found.add(waiting);
    }
    afterValue = ENDS_A_VALUE.has(kind);
  }
  return found;
}
