import type { CanaryState } from "@earthcloud/client";
import { labelled, table } from "../../print/terminal.js";
import { duration } from "./progress.js";

/** Enough to tell two apart by eye. */
export const shortHash = (hash: string): string => hash.slice(0, 12);

/** An ISO time, to the second. */
export const time = (iso: string): string => iso.replace("T", " ").replace(/(\.\d+)?Z$/, " UTC");

export const share = (weight: number): string => `${Number((100 * weight).toFixed(2))}%`;

/** One `name: type` a line. */
export const typed = (types: Record<string, string>): string =>
  Object.entries(types)
    .map(([name, type]) => `${name}: ${type}`)
    .join("\n");

function standing({ status, oldVersion, newVersion, currentWeight, currentStep }: CanaryState): string {
  if (status === "complete") return `complete: version ${newVersion.version} has all the traffic`;
  if (status === "rolled_back") return `rolled back from version ${newVersion.version} to ${oldVersion.version}`;
  return `${status}, step ${currentStep}: version ${newVersion.version} has ${share(currentWeight)} of the traffic`;
}

export function describeCanary(canary: CanaryState): string {
  const row = (role: string, side: "oldVersion" | "newVersion"): string[] => {
    const { requests, failures, avgLatencyMs, p99LatencyMs } = canary.metrics[side];
    const latencies = [avgLatencyMs, p99LatencyMs].map((ms) => (requests > 0 ? duration(ms) : "-"));
    const { version, structuralHash } = canary[side];
    return [`${version} (${role})`, shortHash(structuralHash), `${requests}`, `${failures}`, ...latencies];
  };
  const head = labelled([
    ["Canary", standing(canary)],
    ["Reason", canary.reason],
    ["Started", time(canary.startedAt)],
  ]);
  const columns = ["Version", "Hash", "Requests", "Failures", "Mean", "p99"];
  return `${head}\n\n${table([columns, row("old", "oldVersion"), row("new", "newVersion")])}`;
}
