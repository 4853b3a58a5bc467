import type { Value } from "@earthcloud/pipeline-lang";
import { checkSize } from "@earthcloud/pipeline-lang/runtime";
import { action, type Operation } from "effection";
import type { Call } from "../calls/call.js";
import type { Caller, Outcome } from "../calls/caller.js";
import { reasonOf } from "../calls/reason.js";
import type { Observer } from "../engine/observer.js";
import { libraryModules } from "../library/index.js";
import { givenValues, missingInputs, type Progress } from "../suspension/progress.js";
import { Agenda } from "./agenda.js";
import { Allowance } from "./allowance.js";
import { type Cell, describeFailure } from "./cell.js";
import { Lambdas } from "./lambdas.js";
import type { Pace } from "./pace.js";
import type { Plan, Step } from "./plan.js";

/** What a call in a lambda costs the budget, beside the size of its arguments and result. */
const CALL_COST = 10;
/** Reading the clock costs more than most nodes of a lambda do, so it is read after this much of their work. */
const UNITS_BETWEEN_LOOKS = 200;
/** These only compute. Any other module may bring data from outside the run. */
const BUILT_IN = new Set<object>(libraryModules);

/** Evaluates what the roots need, until they all have values, one fails, or all that is left waits for an input. */
export class Evaluation {
  private readonly agenda: Agenda;
  private readonly lambdas: Lambdas;
  private readonly budget = new Allowance(() => [...this.progress.inputs.values(), ...this.progress.resolved.values()]);
  /** Outcomes are looked up and kept only if the run was suspended or may be. */
  private readonly keepsOutcomes: boolean;
  private callsUnderWay = 0;
  private isOver = false;
  private wake: (() => void) | undefined;

  constructor(
    private readonly plan: Plan,
    private readonly progress: Progress,
    private readonly caller: Caller,
    observer: Observer,
  ) {
    this.agenda = new Agenda(plan, observer);
    this.lambdas = new Lambdas(plan, this.agenda);
    this.keepsOutcomes = progress.outcomes.size > 0 || missingInputs(plan.pipeline.graph, progress).length > 0;
  }

  get isComplete(): boolean {
    return this.agenda.unfinishedRoots === 0;
  }

  get error(): string | undefined {
    return this.agenda.failure && describeFailure(this.agenda.failure, this.plan.pipeline.stages ? "Stage" : "Module");
  }

  valueAt(node: number): Value | undefined {
    return this.agenda.top.cells[this.step(node).slot]?.value;
  }

  open(roots: number[]): void {
    const { agenda } = this;
    for (const [node, value] of givenValues(this.plan.pipeline.graph, this.progress)) {
      agenda.preset(this.step(node), agenda.top, value);
    }
    for (const root of roots) agenda.demandRoot(this.step(root));
  }

  /** Goes as far as it can, or until the caller needs a scope. */
  *advance(pace: Pace): Operation<void> {
    const { agenda } = this;
    const callEnded = action<void>((resolve) => {
      this.wake = resolve;
      return () => {
        this.wake = undefined;
      };
    });
    let lookAt = 0;
    while (!agenda.failure && !this.isComplete && !this.caller.needsScope) {
      const cell = agenda.next();
      if (cell) {
        this.visit(cell);
        if (cell.frame.parent && !cell.step.call && this.budget.spent < lookAt) continue;
        lookAt = this.budget.spent + UNITS_BETWEEN_LOOKS;
        if (!agenda.failure && !this.isComplete && pace.isDue()) yield* pace.turn();
      } else if (this.callsUnderWay > 0) yield* callEnded;
      else if (!this.lambdas.passBlockedItems()) return;
    }
  }

  /** Calls that end after this count for nothing. */
  close(): void {
    if (this.isOver) return;
    this.isOver = true;
    this.caller.close();
  }

  private step(node: number): Step {
    return this.plan.steps[node] as Step;
  }

  private visit(cell: Cell): void {
    if (cell.failure) return;
    try {
      if (cell.phase === "new") this.begin(cell);
      else if (cell.phase === "arguments") this.compute(cell);
      else this.adopt(cell);
    } catch (error) {
      this.agenda.fail(cell, { reason: reasonOf(error) });
    }
  }

  private begin(cell: Cell): void {
    const { step, frame } = cell;
    // An input that is evaluated was not given, so its cell never ends.
    if (step.kind === "input") return;
    if (frame.parent) this.budget.spend(1);
    cell.phase = "arguments";
    const wanted = step.kind === "select" ? step.args.slice(0, 1) : step.args;
    const needs = wanted.map((arg) => this.agenda.demand(arg, frame));
    if (this.agenda.awaitAll(cell, needs)) this.compute(cell);
  }

  private compute(cell: Cell): void {
    const { step } = cell;
    const args = cell.needs.map((need) => need.value as Value);
    if (step.compute) this.agenda.succeed(cell, step.compute(args, this.budget));
    else if (step.call) this.startCall(cell, step.call, args);
    else if (step.kind === "select") this.follow(cell, step.args[1 + (args[0] as number)] as Step);
    else this.lambdas.advance(cell, args[0] as Value[], this.budget);
  }

  /** Has the cell take the value of another node. */
  private follow(cell: Cell, source: Step): void {
    cell.phase = "source";
    if (this.agenda.awaitAll(cell, [this.agenda.demand(source, cell.frame)])) this.adopt(cell);
  }

  private adopt(cell: Cell): void {
    const { value, failure } = cell.needs[0] as Cell;
    if (cell.list) this.lambdas.finishItem(cell, cell.list, value as Value, this.budget);
    else if (!failure) this.agenda.succeed(cell, value as Value);
    else this.recover(cell, `${cell.reason}; then its fallback failed: ${describeFailure(failure)}`);
  }

  private startCall(cell: Cell, call: Call, args: Value[]): void {
    const earlier = this.keepsOutcomes ? this.progress.outcomes.get(cell.key) : undefined;
    if (earlier) {
      if (earlier.ok) this.budget.earn(earlier.value);
      this.endCall(cell, call, earlier);
      return;
    }
    if (cell.frame.parent) {
      this.budget.spend(CALL_COST);
      checkSize(args, this.budget);
    }
    this.callsUnderWay++;
    this.caller.start(call, args, (outcome) => {
      if (this.isOver) return;
      this.callsUnderWay--;
      if (this.keepsOutcomes) this.progress.outcomes.set(cell.key, outcome);
      try {
        if (outcome.ok && !BUILT_IN.has(call.target)) this.budget.earn(outcome.value);
        if (outcome.ok) checkSize(outcome.value, this.budget);
        this.endCall(cell, call, outcome);
      } catch (error) {
        this.agenda.fail(cell, { reason: reasonOf(error), module: call.target.name });
      }
      this.wake?.();
    });
  }

  private endCall(cell: Cell, call: Call, outcome: Outcome): void {
    if (outcome.ok) this.agenda.succeed(cell, call.succeeded(outcome.value));
    else if (call.options.fallback === undefined) this.recover(cell, outcome.reason);
    else {
      cell.reason = outcome.reason;
      this.follow(cell, this.step(call.options.fallback));
    }
  }

  private recover(cell: Cell, reason: string): void {
    const call = cell.step.call as Call;
    const value = call.recovered(reason);
    if (value === undefined) this.agenda.fail(cell, { reason, module: call.target.name });
    else this.agenda.succeed(cell, value);
  }
}
