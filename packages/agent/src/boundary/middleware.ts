import { createContext, type Operation } from "effection";
import type { Dispatch } from "../dispatch/chain.js";
import { installEnforcement } from "../dispatch/middleware.js";
import { fatal, IrError, shown } from "../ir/errors.js";
import { interpret } from "../ir/evaluate.js";
import type { IrFunction } from "../ir/nodes.js";
import { checkFunction } from "../ir/validate.js";
import { compose } from "./compose.js";

const OutgoingContext = createContext<IrFunction | null>("@earthcloud/agent.cross-boundary", null);
const parsed = new WeakSet<object>();

/**
 * Gives a frozen copy of a middleware function, or throws `MalformedIR` saying what is wrong and where.
 * @example const middleware = parseMiddleware(JSON.parse(text));
 */
export function parseMiddleware(value: unknown): IrFunction {
  if (parsed.has(value as object)) return value as IrFunction;
  checkFunction(value);
  const copy: IrFunction = JSON.parse(JSON.stringify(value), (_key, part) => Object.freeze(part));
  parsed.add(copy);
  return copy;
}

/**
 * Puts one effect to a middleware function, which may pass it to `next`, rewrite it, answer it or throw.
 * @example yield* installEnforcement((effectId, data, next) => evaluateMiddlewareFn(fn, effectId, data, next));
 */
export function* evaluateMiddlewareFn(
  fn: IrFunction,
  effectId: string,
  data: unknown,
  next: Dispatch,
): Operation<unknown> {
  return yield* interpret(parseMiddleware(fn), [effectId, data], (id, pair) => {
    if (id !== "dispatch") {
      throw fatal("ProhibitedEffectError", `Middleware may have no effect but 'dispatch', and so not ${shown(id)}.`);
    }
    if (!Array.isArray(pair) || typeof pair[0] !== "string") {
      throw new IrError("TypeError", "'dispatch' needs [effectId, data].");
    }
    return next(pair[0], pair[1]);
  });
}

/**
 * Sends a middleware function with every remote call from this scope, to guard what the handlers dispatch, on every
 * further hop too. It does not guard this scope's own effects. It adds to one that is already there, which then
 * judges whatever the new one lets through.
 * @example yield* installCrossBoundaryMiddleware(refuseWipes);
 */
export function* installCrossBoundaryMiddleware(fn: IrFunction): Operation<void> {
  const newer = parseMiddleware(fn);
  const older = yield* OutgoingContext.expect();
  yield* OutgoingContext.set(older ? parseMiddleware(compose(older, newer)) : newer);
}

/**
 * The function that remote calls from this scope carry, or `null`.
 * @example const middleware = yield* getCrossBoundaryMiddleware();
 */
export function getCrossBoundaryMiddleware(): Operation<IrFunction | null> {
  return OutgoingContext.expect();
}

/**
 * What the receiver of a call does with its middleware: guards this scope's effects, and sends it on with remote calls.
 * @example yield* enforceCrossBoundaryMiddleware(parseMiddleware(request.params.middleware));
 */
export function* enforceCrossBoundaryMiddleware(fn: IrFunction): Operation<void> {
  const middleware = parseMiddleware(fn);
  yield* installEnforcement((effectId, data, next) => evaluateMiddlewareFn(middleware, effectId, data, next));
  yield* installCrossBoundaryMiddleware(middleware);
}
