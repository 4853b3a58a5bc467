import { EarthCloudError } from "@earthcloud/glyphir";
import { createScheduler, type Scheduler } from "@earthcloud/resilience";
import type { Settings } from "./options.js";

const FLAGS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));
const UNITS = new Map(Object.entries({ ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 }));

/** Reads `EARTHCLOUD_<suffix>`, or else `CONSTELLATION_<suffix>`. `parse` gives nothing for a text that is not `wanted`. */
export function variable<T>(
  { env }: Settings,
  suffix: string,
  parse: (text: string) => T | undefined,
  wanted = "valid",
): T | undefined {
  const name = [`EARTHCLOUD_${suffix}`, `CONSTELLATION_${suffix}`].find((each) => env[each]?.trim());
  if (!name) return undefined;
  const value = parse((env[name] as string).trim());
  if (value === undefined) throw new EarthCloudError("invalid_request", `${name} must be ${wanted}.`);
  return value;
}

export const list = (text: string): string[] => text.split(",").flatMap((item) => item.trim() || []);

export function countVariable(settings: Settings, suffix: string, least: number): number | undefined {
  const parse = (text: string): number | undefined =>
    /^\d{1,9}$/.test(text) && Number(text) >= least ? Number(text) : undefined;
  return variable(settings, suffix, parse, `a whole number from ${least}`);
}

/** A bare number is seconds. */
function milliseconds(text: string): number | undefined {
  const [, count, unit = "s"] = /^(\d{1,9}) ?([a-z]+)?$/.exec(text) ?? [];
  return Number(count) * (UNITS.get(unit) ?? Number.NaN) || undefined;
}

export function schedulerOf(settings: Settings): Scheduler | undefined {
  const flag = (text: string): boolean | undefined => FLAGS.get(text.toLowerCase());
  if (!variable(settings, "SCHEDULER_ENABLED", flag, "true or false")) return undefined;
  const duration = "a duration above zero, such as 30s, 500ms or 2min";
  return createScheduler({
    maxConcurrency: countVariable(settings, "SCHEDULER_MAX_CONCURRENCY", 1) ?? 16,
    starvationMs: variable(settings, "SCHEDULER_STARVATION_TIMEOUT", milliseconds, duration) ?? 30_000,
    maxQueue: countVariable(settings, "SCHEDULER_MAX_QUEUE", 0),
  });
}

/** The option, or else the configuration, or else the variable. A list that has `*` allows any host. */
export function allowedHostsOf(settings: Settings): string[] | "any" | undefined {
  const hosts =
    settings.pipelines?.allowedHosts ??
    settings.topology?.config.pipelines?.allowedHosts ??
    variable(settings, "PIPELINE_ALLOWED_HOSTS", list);
  return Array.isArray(hosts) && hosts.includes("*") ? "any" : hosts;
}
