import { decode, encode, unionOf } from "@earthcloud/pipeline-lang/runtime";
import type { Operation } from "effection";
import type { Module, ModuleContext, StageContext } from "../modules/module.js";
import { Call, WRAPPED_ERROR } from "./call.js";
import type { Caller } from "./caller.js";

/** By its qualified name, or by a short name that only it has. */
function moduleNamed(modules: ReadonlyMap<string, Module>, name: string): Module {
  const exact = modules.get(name);
  const [found, another] = exact ? [exact] : [...modules.values()].filter((module) => module.name === name);
  if (!found || another) throw new Error(`${found ? "Ambiguous" : "Unknown"} module '${name}'`);
  return found;
}

/** What a stage may use. A call that fails throws the module's own error, so that a stage can tell its type. */
export function stageContext(context: ModuleContext, node: number, caller: Caller): StageContext {
  return {
    get signal(): AbortSignal {
      return context.signal;
    },
    log: context.log,
    report: (stage) => void caller.observer.stages.push(stage),
    *call(name, given, options = {}): Operation<unknown> {
      const module = moduleNamed(caller.services.modules, name);
      const args = module.params.map(({ name, type }) => {
        const value = Object.hasOwn(given, name) ? given[name] : undefined;
        if (value === undefined && type.kind !== "optional") throw new TypeError(`Missing argument '${name}'`);
        return decode(value ?? null, type, name);
      });
      const type = options.onError === "wrap" ? unionOf([module.returns, WRAPPED_ERROR]) : module.returns;
      const call = new Call(node, module, false, options, type);
      const outcome = yield* caller.perform(call, args);
      if (outcome.ok) return encode(call.succeeded(outcome.value), type);
      const recovered = call.recovered(outcome.reason);
      if (recovered === undefined) throw outcome.error;
      return encode(recovered, type);
    },
  };
}
