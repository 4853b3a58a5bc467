import type { Operation } from "effection";
import { type Canary, findCanary, runningCanary } from "../../store/canaries.js";
import { PipelineError } from "../contract/error.js";
import type { Output } from "../contract/operations.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { promoted, rolledBack, stateOf } from "./canary.js";
import { saveStep } from "./moves.js";

/** Reading a canary, and moving it by hand. */
export function canaries({ store }: Parts): Handlers<"canary" | "promoteCanary" | "rollbackCanary"> {
  function change(name: string, move: (canary: Canary) => Canary): Operation<Output<"canary">> {
    return store.write(function* (sql) {
      const canary = yield* runningCanary(sql, name);
      if (!canary) throw new PipelineError("NotFound", `No canary is running for pipeline '${name}'`);
      const next = move(canary);
      yield* saveStep(sql, next);
      return stateOf(next);
    });
  }

  return {
    *canary({ name }) {
      const canary = yield* store.read((sql) => findCanary(sql, name));
      if (!canary) throw new PipelineError("NotFound", `No canary found for pipeline '${name}'`);
      return stateOf(canary);
    },
    promoteCanary: ({ name }) => change(name, promoted),
    rollbackCanary: ({ name }) => change(name, (canary) => rolledBack(canary, "It was rolled back on request")),
  };
}
