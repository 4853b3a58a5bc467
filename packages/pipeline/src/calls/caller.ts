import type { Value } from "@earthcloud/pipeline-lang";
import { fallback } from "@earthcloud/resilience";
import { type Operation, type Scope, suspend, until } from "effection";
import type { Observer } from "../engine/observer.js";
import type { RunOptions } from "../engine/types.js";
import type { Pace } from "../evaluation/pace.js";
import type { Redact } from "../json/templates/redact.js";
import type { LogRecord, Module, StageContext } from "../modules/module.js";
import type { Call } from "./call.js";
import { CallContext, isOperation, isPromise } from "./context.js";
import type { Policies } from "./policies.js";
import { reasonOf } from "./reason.js";
import { redacted } from "./secrets.js";
import { stageContext } from "./stage-context.js";

/** What the runs of one engine share. */
export interface CallServices {
  modules: ReadonlyMap<string, Module>;
  policies: Policies;
  pace: Pace;
  /** For the runs whose modules may be given secrets. */
  redact?: Redact;
  log(record: LogRecord): void;
}

/** How a call ended, before its fallback and `on_error` have their say. */
export type Outcome = { ok: true; value: Value } | { ok: false; reason: string; error?: unknown };

/** Makes the calls of one run. */
export class Caller {
  private readonly underWay = new Set<CallContext>();
  private isClosed = false;
  private scope: Scope | undefined;
  /** Tasks that wait for `attach`. */
  private readonly unstarted: (() => Operation<void>)[] = [];

  constructor(
    readonly services: CallServices,
    readonly observer: Observer,
    private readonly beforeCall: RunOptions["beforeCall"],
  ) {}

  /** A scope costs more than many a whole run, so there is none until a call needs a task. */
  get needsScope(): boolean {
    return this.unstarted.length > 0;
  }

  attach(scope: Scope): void {
    this.scope = scope;
    for (const task of this.unstarted.splice(0)) scope.run(task);
  }

  /** Calls `done` once: at once if the module is synchronous and no option applies. */
  start(call: Call, args: Value[], done: (outcome: Outcome) => void): void {
    const { beforeCall, services } = this;
    if (call.isDirect && !beforeCall && !services.policies.isScheduled) {
      this.startDirectly(call, args, done);
      return;
    }
    const perform = (): Operation<Outcome> => this.perform(call, args);
    this.launch(function* () {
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

  private launch(task: () => Operation<void>): void {
    if (this.scope) this.scope.run(task);
    else this.unstarted.push(task);
  }

  /** A stage hides secrets itself. The modules that it calls know of none. */
  private contextOf({ target, isStage }: Call): CallContext {
    const { log, redact } = this.services;
    return new CallContext(target.name, redact && !isStage ? (record) => log(redacted(record, redact)) : log);
  }

  /** Only a module that gives an operation needs a task, which costs many times what the rest of a call does. */
  private startDirectly(call: Call, args: Value[], done: (outcome: Outcome) => void): void {
    const began = this.observer.callStarted(call.node, call.target.name);
    const context = this.contextOf(call);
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
      this.launch(function* () {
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
    const context = this.contextOf(call);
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
    const { redact } = this.services;
    const reason = redact && !call.isStage ? redact(reasonOf(error)) : reasonOf(error);
    const module = call.target.name;
    if (!this.isClosed) {
      this.observer.callEnded(call.node, module, began, reason);
      if (call.options.onError === "log") this.services.log({ level: "warn", module, message: reason });
    }
    return { ok: false, reason, error };
  }
}
