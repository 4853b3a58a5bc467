import type { LogRecord, RunEvent } from "@earthcloud/pipeline";
import type { Output } from "../output.js";

export const duration = (ms: number): string => (ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(2)} s`);

function happening(event: RunEvent): string {
  switch (event.type) {
    case "execution:start":
      return `${event.dagName} started as ${event.executionId}`;
    case "execution:cancelled":
      return `${event.dagName} was cancelled`;
    case "execution:complete":
      return `${event.dagName} ${event.succeeded ? "ended" : "failed"} after ${duration(event.durationMs)}`;
    case "module:start":
      return `  ${event.moduleName} #${event.moduleId} started`;
    case "module:complete":
      return `  ${event.moduleName} #${event.moduleId} finished in ${duration(event.durationMs)}`;
    case "module:failed":
      return `  ${event.moduleName} #${event.moduleId} failed: ${event.error}`;
  }
}

/** A line that begins with the time of day, in UTC. */
export const describeEvent = (event: RunEvent): string =>
  `${new Date(event.timestamp).toISOString().slice(11, 23)} ${happening(event)}`;

/** Errors are always shown, and `debug` only with `--verbose`. */
export function showLog({ level, module, message, data, tags }: LogRecord, output: Output): void {
  const parts = [
    `[${level}]`,
    module && `${module}:`,
    message,
    data !== undefined && data !== null && JSON.stringify(data),
    ...(tags ?? []).map((tag) => `#${tag}`),
  ];
  output[level === "error" ? "error" : level === "debug" ? "detail" : "note"](parts.filter(Boolean).join(" "));
}
