import { hashOf } from "@earthcloud/pipeline-lang/runtime";
import type { Compilation, EngineOptions, Pipeline } from "../engine/types.js";
import type { Module } from "../modules/module.js";
import { isObject, valueAt } from "./data.js";
import { readDocument } from "./document/document.js";
import { readInputSchema } from "./document/input-schema.js";
import { readSource, type Source } from "./document/source.js";
import { buildGraph } from "./plan/graph.js";
import { planInputs, prepareInputs } from "./plan/inputs.js";
import { knownIds, membersOf, readSteps, type Step } from "./plan/steps.js";
import { planUnits } from "./plan/units.js";
import type { Host } from "./run/unit.js";
import { createRedact } from "./templates/redact.js";

type Surroundings = Pick<EngineOptions, "allowedHosts" | "env" | "secrets">;
type Built = Pick<Pipeline, "graph" | "stages" | "prepare"> & { hash(): string };

/**
 * Compiles a FlowMason JSON pipeline to a graph whose one output is `result`, or says all that is wrong with it.
 * @example const { pipeline, diagnostics } = compileJson(text, modules, { allowedHosts: ["api.example.com"] });
 */
export function compileJson(text: string, modules: readonly Module[], surroundings: Surroundings = {}): Compilation {
  const source = readSource(text);
  const built = source.value === undefined ? undefined : finished(build(source, modules, hostOf(surroundings)));
  const diagnostics = source.diagnostics.sort((a, b) => a.span.start - b.span.start);
  if (!built) return { diagnostics };
  const { hash, ...parts } = built;
  return { pipeline: { format: "json", ...parts, structuralHash: hash(), syntacticHash: hashOf(text) }, diagnostics };
}

/** Makes the functions of a pipeline that another thread has compiled. It pauses often, and looks for no faults. */
export function* restoreJson(
  text: string,
  modules: readonly Module[],
  surroundings: Surroundings,
): Generator<void, Pick<Pipeline, "stages" | "prepare">> {
  const value = JSON.parse(text.replace(/^\uFEFF/, ""));
  const source: Source = { value, diagnostics: [], spanOf: () => ({ start: 0, end: 0 }), error() {}, warn() {} };
  yield;
  const { stages, prepare } = (yield* build(source, modules, hostOf(surroundings))) as Built;
  return { stages, prepare };
}

function hostOf({ allowedHosts = [], env = {}, secrets = {} }: Surroundings): Host {
  return { allowedHosts, env, secrets, redact: createRedact(secrets) };
}

function finished<T>(work: Generator<void, T>): T {
  for (let step = work.next(); ; step = work.next()) if (step.done) return step.value;
}

function* build(source: Source, modules: readonly Module[], host: Host): Generator<void, Built | undefined> {
  const document = readDocument(source);
  const schema = readInputSchema(source, document.input);
  const steps = yield* readSteps(source, document, modules);
  const units = planUnits(source, steps);
  yield;
  const inputs = planInputs(source, schema, steps.values());
  warnOfUnset(source, steps.values(), host);
  yield;

  const owned = new Set([...steps.values()].flatMap(membersOf));
  const outputId = document.outputStage
    ? knownIds(source, document, [document.outputStage])[0]
    : [...steps.keys()].findLast((id) => !owned.has(id));
  if (outputId === undefined || source.diagnostics.some(({ severity }) => severity === "error")) return undefined;

  return {
    ...buildGraph(source, units, inputs, outputId, host),
    hash: () => structuralHashOf(steps, document.input.value, outputId),
    prepare: (given) => prepareInputs(given, schema, inputs),
  };
}

/** No names are suggested, since that would tell a pipeline's author what the host holds. */
function warnOfUnset(source: Source, steps: Iterable<Step>, host: Host): void {
  for (const { value, path } of [...steps].flatMap((step) => step.references)) {
    if (value.from !== "env" && value.from !== "secrets") continue;
    const name = value.keys.join(".");
    if (valueAt(host[value.from], [name]) === null) {
      source.warn("E001", `${value.from}.${name} was not passed in, so it is null`, path);
    }
  }
}

/** Of what the pipeline does: its name, its spellings, and the order of its keys and stages make no difference. */
function structuralHashOf(steps: Map<string, Step>, input: unknown, output: string): string {
  const stages = Object.fromEntries(
    [...steps].map(([id, step]) => [id, [step.component.name, [...new Set(step.dependsOn)].sort(), step.fields]]),
  );
  const sortKeys = (_: string, value: unknown): unknown =>
    isObject(value) ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) : value;
  return hashOf(JSON.stringify({ format: "json", version: 1, input, stages, output }, sortKeys));
}
