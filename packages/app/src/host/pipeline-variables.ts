import { EarthCloudError } from "@earthcloud/glyphir";
import { createScheduler, type Scheduler } from "@earthcloud/resilience";
import type { Settings } from "./options.js";

const FLAGS = new Map(Object.entries({ true: true, yes: true, 1: true, false: false, no: false, 0: false }));
const UNITS = new Map(Object.entries({ ms: 1, s: 1000, m: 60_000, min: 60_000, h: 3_600_000 }));
const LONGEST_MS = 86_400_000;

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

export const flagVariable = (settings: Settings, suffix: string): boolean | undefined =>
  variable(settings, suffix, (text) => FLAGS.get(text.toLowerCase()), "true or false");

/** In milliseconds. A bare number is seconds. */
export function durationVariable(settings: Settings, suffix: string): number | undefined {
  const parse = (text: string): number | undefined => {
    const [, count, unit = "s"] = /^(\d+(?:\.\d+)?) ?([a-z]+)?$/.exec(text) ?? [];
    const milliseconds = Math.ceil(Number(count) * (UNITS.get(unit) ?? Number.NaN));
    return milliseconds > 0 && milliseconds <= LONGEST_MS ? milliseconds : undefined;
  };
  return variable(settings, suffix, parse, "a duration above zero and up to 24h, such as 30s, 500ms or 2min");
}

/** The `SCHEDULER_*` variables, as options. Giving any of them turns the scheduler on, unless `enabled` is false. */
export interface SchedulerSettings {
  enabled?: boolean;
  maxConcurrency?: number;
  starvationMs?: number;
  maxQueue?: number;
}

export function schedulerOf(settings: Settings, given?: SchedulerSettings): Scheduler | undefined {
  const limits = {
    maxConcurrency: given?.maxConcurrency ?? countVariable(settings, "SCHEDULER_MAX_CONCURRENCY", 1) ?? 16,
    starvationMs: given?.starvationMs ?? durationVariable(settings, "SCHEDULER_STARVATION_TIMEOUT") ?? 30_000,
    maxQueue: given?.maxQueue ?? countVariable(settings, "SCHEDULER_MAX_QUEUE", 0),
  };
  const enabled = given ? (given.enabled ?? true) : flagVariable(settings, "SCHEDULER_ENABLED");
  return enabled ? createScheduler(limits) : undefined;
}

/** The option, or else the configuration, or else the variable. A list that has `*` allows any host. */
export function allowedHostsOf(settings: Settings): string[] | "any" | undefined {
  const hosts =
    settings.pipelines?.allowedHosts ??
    settings.topology?.config.pipelines?.allowedHosts ??
    variable(settings, "PIPELINE_ALLOWED_HOSTS", list);
  return Array.isArray(hosts) && hosts.includes("*") ? "any" : hosts;
}
