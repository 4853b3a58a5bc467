import type { RunResult, StageReport } from "@earthcloud/pipeline";
import type { ConfigFlags } from "../../config-flags.js";
import type { Declarations } from "../inputs/declared.js";
import { duration } from "./progress.js";

const WIDTH = 100;

/** JSON, on one line where that is short enough or is a plain list. */
function shown(value: unknown): string {
  const line = JSON.stringify(value ?? null);
  const isFlat = Array.isArray(value) && value.every((item) => typeof item !== "object");
  return line.length <= WIDTH || isFlat ? line : JSON.stringify(value, null, 2);
}

/** The outputs, and what a suspended run waits for. */
export function describeResult(result: RunResult, declared?: Declarations): string {
  const outputs = Object.entries(result.outputs).map(([name, value]) => `${name}: ${shown(value)}`);
  if (result.status !== "suspended") return outputs.join("\n");
  const missing = Object.entries(result.missingInputs ?? {});
  return [
    ...outputs,
    `${outputs.length > 0 ? "\n" : ""}Run ${result.executionId} is suspended. Missing inputs:`,
    ...missing.map(([name, type]) => `  ${name}: ${declared?.get(name)?.type ?? type}`),
    ...(result.pendingOutputs?.length ? [`Pending outputs: ${result.pendingOutputs.join(", ")}`] : []),
  ].join("\n");
}

const quoted = (word: string): string => (/^[\w./:@=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

const inputsWanted = ({ missingInputs = {} }: RunResult): string[] =>
  Object.keys(missingInputs).flatMap((name) => ["--input", `${name}=VALUE`]);

/** The command that carries a suspended run on. */
export function resumeHint(path: string, { config, entrypoint }: ConfigFlags, result: RunResult): string {
  const words = [
    path,
    ...(config ? ["--config", config] : []),
    ...(entrypoint ? ["--entrypoint", entrypoint] : []),
    ...["--resume", result.executionId],
    ...inputsWanted(result),
  ];
  return `To go on: earthcloud pipeline run ${words.map(quoted).join(" ")}`;
}

/** The same for a run that a server keeps. */
export function serverResumeHint(server: string | undefined, result: RunResult): string {
  const words = [result.executionId, ...(server ? ["--server", server] : []), ...inputsWanted(result)];
  return `To go on: earthcloud pipeline server executions resume ${words.map(quoted).join(" ")}`;
}

function reason({ id, error, attempts = 1 }: StageReport): string {
  const cause = error && `${error.stage === id ? "" : `because ${error.stage} threw `}${error.type}: ${error.message}`;
  return [attempts > 1 && `${attempts} attempts`, cause].filter(Boolean).join(", ");
}

/** The stages of a JSON pipeline in the order that they ended, each with how and why. */
export function describePath(stages: StageReport[]): string {
  const rows = stages.map((stage) => [stage.id, stage.status, duration(stage.durationMs), reason(stage)]);
  const widths = [0, 1, 2].map((n) => rows.reduce((most, row) => Math.max(most, row[n]?.length ?? 0), 0));
  const lines = rows.map((row) => `  ${row.map((cell, n) => cell.padEnd(widths[n] ?? 0)).join("  ")}`.trimEnd());
  return lines.length > 0 ? `Path taken:\n${lines.join("\n")}\n` : "";
}
