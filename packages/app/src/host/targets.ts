import { implementAgent } from "@earthcloud/agent";
import { type TargetAnswer, type TargetInput, targetAgent } from "@earthcloud/contracts";
import { validate } from "@earthcloud/glyphir";
import type { Llm } from "@earthcloud/providers";
import { defaultTargets } from "@earthcloud/route/targets";
import { guardTargets } from "@earthcloud/turn";
import { type Operation, until } from "effection";
import type { HostTarget } from "./options.js";

function* run({ id, handle }: HostTarget, input: TargetInput): Operation<TargetAnswer> {
  if (!handle) throw new Error(`${id} has no handler in this host`);
  const answer: unknown = yield* until(Promise.resolve(handle(input)));
  const value =
    Symbol.iterator in Object(answer) && typeof answer === "object" ? yield* answer as Operation<unknown> : answer;
  const checked = targetAgent(id).operations.handle.output;
  if (typeof value !== "object" || value === null) throw new Error(`${id} must answer with an object that has 'text'`);
  return validate(checked, value);
}

/** The default targets and the user's. */
export function* allTargets(own: HostTarget[] = [], llm?: Llm): Operation<HostTarget[]> {
  const general = llm ? [(yield* until(import("@earthcloud/providers"))).llmTarget(llm)] : [];
  const defaults = [...defaultTargets, ...general].filter(({ id }) => !own.some((target) => target.id === id));
  return [...defaults, ...own];
}

/** Makes them all callable. */
export function* installTargets(own?: HostTarget[], llm?: Llm): Operation<void> {
  const targets = yield* allTargets(own, llm);
  yield* guardTargets(targets);
  for (const target of targets) {
    yield* implementAgent(targetAgent(target.id), { handle: (input) => run(target, input) }).install();
  }
}
