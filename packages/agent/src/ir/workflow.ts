import type { Operation } from "effection";
import { dispatch } from "../dispatch/dispatch.js";
import { interpret } from "./evaluate.js";
import type { IrFunction } from "./nodes.js";
import { checkFunction } from "./validate.js";

/**
 * Validates an IR function of no parameters and calls it, dispatching its effects in this scope.
 * @example
 * const body = { tisyn: "eval", id: "tides.height", data: { port: "Brest" } };
 * const metres = yield* evaluateWorkflow({ tisyn: "fn", params: [], body });
 */
export function* evaluateWorkflow(workflow: IrFunction): Operation<unknown> {
  checkFunction(workflow);
  return yield* interpret(workflow, [], dispatch);
}
