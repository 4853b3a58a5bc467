/** An error of the language itself, which its `try` may catch. */
export class IrError extends Error {
  constructor(name: string, message: string) {
    super(message);
    this.name = name;
  }
}

/** An error that no `try` in the IR can catch. */
export function fatal(name: "MalformedIR" | "LimitExceeded" | "ProhibitedEffectError", message: string): Error {
  return Object.assign(new Error(message), { name, code: "invalid_request" });
}

/** Quotes a name that came from a peer, cut to a length that suits a message. */
export function shown(name: string): string {
  return `'${name.slice(0, 64).toWellFormed()}'`;
}
