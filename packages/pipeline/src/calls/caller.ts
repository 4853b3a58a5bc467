import type { Value } from "@earthcloud/pipeline-lang";
import { fallback } from "@earthcloud/resilience";
import { type Operation, type Scope, suspend, until } from "effection";
import type { Observer } from "../engine/observer.js";
import type { RunOptions } from "../engine/types.js";
import type { Pace } from "../evaluation/pace.js";
import type { LogRecord, Module, StageContext } from "../modules/module.js";
import type { Call } from "./call.js";
import { CallContext, isOperation, isPromise } from "./context.js";
import type { Policies } from "./policies.js";
import { reasonOf } from "./reason.js";
import { stageContext } from "./stage-context.js";

/** What the runs of one engine share. */
export interface CallServices {
  modules: ReadonlyMap<string, Module>;
  policies: Policies;
  pace: Pace;
  log(record: LogRecord): void;
}

/** How a call ended, before its fallback and `on_error` have their say. */
export type Outcome = { ok: true; value: Value } | { ok: false; reason: string; error?: unknown };

/** Makes the calls of one run. */
export class Caller {
  private readonly underWay = new Set<CallContext>();
  private isClosed = false;

  constructor(
    private readonly scope: Scope,
    readonly services: CallServices,
    readonly observer: Observer,
    private readonly beforeCall: RunOptions["beforeCall"],
  ) {}

  /** Calls `done` once: at once if the module is synchronous and no option applies. */
  start(call: Call, args: Value[], done: (outcome: Outcome) => void): void {
    const { beforeCall, services } = this;
    if (call.isDirect && !beforeCall && !services.policies.isScheduled) {
      this.startDirectly(call, args, done);
      return;
    }
    const perform = (): Operation<Outcome> => this.perform(call, args);
    this.scope.run(function* () {
      if (services.pace.isDue()) yield* services.pace.turn();
      if (beforeCall) yield* beforeCall(call.node);
      done(yield* perform());
    });
  }

  /** Makes a call with all its options. */
  perform(call: Call, args: Value[]): Operation<Outcome> {
    const began = this.observer.callStarted(call.node, call.target.name);
    return this.outcomeOf(call, began, () => this.services.policies.apply(call, args, () => this.attempt(call, args)));
  }

  /** Aborts every signal now, so that none waits for another call to clean up. */
  close(): void {
    this.isClosed = true;
    for (const context of this.underWay) context.halt();
  }

  /** Only a module that gives an operation needs a task, which costs many times what the rest of a call does. */
  private startDirectly(call: Call, args: Value[], done: (outcome: Outcome) => void): void {
    const began = this.observer.callStarted(call.node, call.target.name);
    const context = new CallContext(call.target.name, this.services.log);
    let result: unknown;
    try {
      result = (call.target as Module).run(call.named(args), context);
    } catch (error) {
      done(this.failed(call, began, error));
      return;
    }
    if (!isOperation(result) && !isPromise(result)) {
      done(this.returned(call, began, result));
      return;
    }
    this.underWay.add(context);
    const finish = (outcome: Outcome): void => {
      this.underWay.delete(context);
      done(outcome);
    };
    if (isOperation(result)) {
      const operation = result;
      const outcome = this.outcomeOf(call, began, function* () {
        return call.checked(yield* operation);
      });
      this.scope.run(function* () {
        finish(yield* outcome);
      });
    } else {
      Promise.resolve(result).then(
        (value) => finish(this.returned(call, began, value)),
        (error) => finish(this.failed(call, began, error)),
      );
    }
  }

  private *attempt(call: Call, args: Value[]): Operation<Value> {
    // Other runs may be waiting for a cached call, so only the cache can halt it.
    const isOwn = !call.options.cache;
    if (isOwn && this.isClosed) yield* suspend();
    const context = new CallContext(call.target.name, this.services.log);
    if (isOwn) this.underWay.add(context);
    let hasReturned = false;
    try {
      let result = call.target.run(
        call.named(args),
        (call.isStage ? stageContext(context, call.node, this) : context) as StageContext,
      );
      if (isOperation(result)) result = yield* result;
      else if (isPromise(result)) result = yield* until(result);
      hasReturned = true;
      return call.checked(result);
    } finally {
      this.underWay.delete(context);
      if (!hasReturned) context.halt();
    }
  }

  private *outcomeOf(call: Call, began: number, work: () => Operation<Value>): Operation<Outcome> {
    const ending = yield* fallback(
      function* () {
        return { value: yield* work() };
      },
      function* (error) {
        return { error };
      },
    );
    return "value" in ending ? this.succeeded(call, began, ending.value) : this.failed(call, began, ending.error);
  }

  private returned(call: Call, began: number, result: unknown): Outcome {
    try {
      return this.succeeded(call, began, call.checked(result));
    } catch (error) {
      return this.failed(call, began, error);
    }
  }

  private succeeded(call: Call, began: number, value: Value): Outcome {
    if (!this.isClosed) this.observer.callEnded(call.node, call.target.name, began);
    return { ok: true, value };
  }

  private failed(call: Call, began: number, error: unknown): Outcome {
    const [reason, module] = [reasonOf(error), call.target.name];
    if (!this.isClosed) {
      this.observer.callEnded(call.node, module, began, reason);
      if (call.options.onError === "log") this.services.log({ level: "warn", module, message: reason });
    }
    return { ok: false, reason, error };
  }
}
