import { type CallOptions, qualifiedName, type Type, type Value } from "@earthcloud/pipeline-lang";
import { converter, decode, encodeArgument, zeroOf } from "@earthcloud/pipeline-lang/runtime";
import type { Module, Stage } from "../modules/module.js";
import { reasonOf } from "./reason.js";

/** What `on_error: wrap` gives for a failure. */
export const WRAPPED_ERROR: Type = {
  kind: "record",
  fields: [
    { name: "error", type: { kind: "string" } },
    { name: "module", type: { kind: "string" } },
  ],
};

/** One place where a module is called. */
export class Call {
  readonly qualifiedName: string;
  /** Whether the module is simply called: no option comes between. */
  readonly isDirect: boolean;
  /** Turns the module's result into the call's value. */
  readonly succeeded: (result: Value) => Value;

  constructor(
    readonly node: number,
    readonly target: Module | Stage,
    readonly isStage: boolean,
    readonly options: CallOptions,
    readonly type: Type,
  ) {
    const { retry, timeout, cache, throttle, concurrency, onError } = options;
    this.qualifiedName = qualifiedName(target);
    this.isDirect = !(isStage || retry || timeout || cache || throttle || concurrency);
    this.succeeded = onError === "wrap" ? converter(target.returns, type) : (result): Value => result;
  }

  /** The arguments as the module takes them: plain JSON by name, without those that are None. */
  named(args: Value[]): Record<string, unknown> {
    let named: Record<string, unknown> = {};
    let at = 0;
    for (const { name, type } of this.target.params) {
      const value = args[at++] ?? null;
      if (value === null && type.kind === "optional") continue;
      if (name === "__proto__") named = { ...named, [name]: encodeArgument(value, type) };
      else named[name] = encodeArgument(value, type);
    }
    return named;
  }

  /** Throws unless the module gave what it declares. Giving nothing is None, where that is allowed. */
  checked(result: unknown): Value {
    const { returns } = this.target;
    const mayBeNone = returns.kind === "optional" || returns.kind === "any";
    try {
      return decode(result === undefined && mayBeNone ? null : result, returns, "result");
    } catch (cause) {
      throw new TypeError(`its result was refused: ${reasonOf(cause)}`, { cause });
    }
  }

  /** The value that `on_error` puts in place of a failure, if it does. */
  recovered(reason: string): Value | undefined {
    const { onError } = this.options;
    if (onError === "wrap") return converter(WRAPPED_ERROR, this.type)({ error: reason, module: this.target.name });
    return onError === "skip" || onError === "log" ? zeroOf(this.type) : undefined;
  }
}
