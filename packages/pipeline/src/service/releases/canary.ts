import { randomUUID } from "node:crypto";
import type { z } from "zod";
import type { Canary, Side } from "../../store/canaries.js";
import type { Version } from "../../store/names.js";
import { type canarySettings, durationOf } from "../contract/fields.js";
import type { Output } from "../contract/operations.js";

const MOST_SAMPLES = 10_000;

function freshSide({ version, structuralHash }: Version): Side {
  return { version, structuralHash, requests: 0, failures: 0, totalMs: 0, samples: [] };
}

export function startCanary(name: string, from: Version, to: Version, given: z.output<typeof canarySettings>): Canary {
  const now = Date.now();
  return {
    id: randomUUID(),
    name,
    status: "observing",
    step: 0,
    weight: given.initialWeight ?? 0.05,
    startedAt: now,
    stepStartedAt: now,
    settings: {
      promotionSteps: given.promotionSteps ?? [0.1, 0.25, 0.5, 1],
      windowMs: durationOf(given.observationWindow ?? "5m"),
      errorThreshold: given.errorThreshold ?? 0.05,
      latencyThresholdMs: given.latencyThresholdMs ?? undefined,
      minRequests: given.minRequests ?? 10,
      autoPromote: given.autoPromote ?? false,
    },
    old: freshSide(from),
    new: freshSide(to),
  };
}

/** It keeps the metrics that it ended with. */
export const completed = (canary: Canary): Canary => ({ ...canary, status: "complete", weight: 1 });

export const rolledBack = (canary: Canary, reason: string): Canary => ({
  ...canary,
  status: "rolled_back",
  weight: 0,
  reason,
});

/** One step on. The last step completes it. */
export function promoted(canary: Canary): Canary {
  const step = canary.step + 1;
  const steps = canary.settings.promotionSteps;
  if (step >= steps.length) return completed({ ...canary, step });
  return { ...canary, step, weight: steps[step - 1] as number, stepStartedAt: Date.now(), new: freshSide(canary.new) };
}

export function withRuns(side: Side, runs: { failed: boolean; ms: number }[]): Side {
  return {
    ...side,
    requests: side.requests + runs.length,
    failures: side.failures + runs.filter(({ failed }) => failed).length,
    totalMs: runs.reduce((total, { ms }) => total + ms, side.totalMs),
    samples: side.samples.concat(runs.map(({ ms }) => ms)).slice(-MOST_SAMPLES),
  };
}

const rounded = (ms: number): number => Math.round(ms * 1000) / 1000;

/** By nearest rank. */
function p99Of({ samples }: Side): number {
  return rounded(Float32Array.from(samples).sort()[Math.ceil((samples.length * 99) / 100) - 1] ?? 0);
}

/** What becomes of a running canary after a run. It is the same object if nothing does. */
export function judged(canary: Canary): Canary {
  const { windowMs, minRequests, errorThreshold, latencyThresholdMs, autoPromote } = canary.settings;
  const { requests, failures } = canary.new;
  if (Math.max(0, Date.now() - canary.stepStartedAt) < windowMs || requests < minRequests) return canary;
  if (failures / requests > errorThreshold) {
    return rolledBack(
      canary,
      `${failures} of ${requests} runs failed, which is above the threshold of ${errorThreshold}`,
    );
  }
  if (latencyThresholdMs !== undefined && p99Of(canary.new) > latencyThresholdMs) {
    return rolledBack(
      canary,
      `The p99 latency was ${p99Of(canary.new)} ms, above the threshold of ${latencyThresholdMs} ms`,
    );
  }
  return autoPromote ? promoted(canary) : canary;
}

function metricsOf(side: Side): Output<"canary">["metrics"]["oldVersion"] {
  const { requests, failures, totalMs } = side;
  const avgLatencyMs = rounded(totalMs / (requests || 1));
  return { requests, successes: requests - failures, failures, avgLatencyMs, p99LatencyMs: p99Of(side) };
}

export function stateOf(canary: Canary): Output<"canary"> {
  const versionOf = ({ version, structuralHash }: Side): Version => ({ version, structuralHash });
  return {
    pipelineName: canary.name,
    oldVersion: versionOf(canary.old),
    newVersion: versionOf(canary.new),
    currentWeight: canary.weight,
    currentStep: canary.step,
    status: canary.status,
    startedAt: new Date(canary.startedAt).toISOString(),
    metrics: { oldVersion: metricsOf(canary.old), newVersion: metricsOf(canary.new) },
    ...(canary.reason && { reason: canary.reason }),
  };
}
