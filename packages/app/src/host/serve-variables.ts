import { EarthCloudError } from "@earthcloud/glyphir";
import type { Settings } from "./options.js";

type Reader = (text: string, variable: string) => unknown;

const FLAGS: Record<string, boolean> = { true: true, yes: true, 1: true, false: false, no: false, 0: false };

const text = (given: string): string => given;
const word = (given: string): unknown => FLAGS[given.toLowerCase()] ?? given.toLowerCase();
const number = (given: string): number => (/^\d+(\.\d+)?$/.test(given) ? Number(given) : Number.NaN);
const list = (given: string): string[] => given.split(",").flatMap((item) => item.trim() || []);

/** Reads `name:Role,…`. The server checks the roles. */
export function certificateRoles(given: string, source: string): Record<string, string> {
  const pairs = given.split(",").map((entry) => /^(.+):(\w+)$/.exec(entry.trim())?.slice(1));
  if (pairs.every((pair) => pair !== undefined)) return Object.fromEntries(pairs);
  throw new EarthCloudError("invalid_request", `${source} must be written name:Role,….`);
}

/** Each option with its variable, after the prefix, and how that is read. The server checks the values. */
const VARIABLES: [option: string, variable: string, read: Reader][] = [
  ["port", "PORT", number],
  ["host", "HOST", text],
  ["keys", "API_KEYS", text],
  ["tls.cert", "TLS_CERT", text],
  ["tls.key", "TLS_KEY", text],
  ["tls.ca", "TLS_CA", text],
  ["tls.roles", "TLS_ROLES", certificateRoles],
  ["cors.allowedOrigins", "CORS_ORIGINS", list],
  ["cors.allowCredentials", "CORS_CREDENTIALS", word],
  ["rateLimit.requestsPerMinute", "RATE_LIMIT_RPM", number],
  ["rateLimit.burst", "RATE_LIMIT_BURST", number],
  ["rateLimit.keyRequestsPerMinute", "RATE_LIMIT_KEY_RPM", number],
  ["rateLimit.keyBurst", "RATE_LIMIT_KEY_BURST", number],
  ["redisUrl", "REDIS_URL", text],
  ["trustedProxies", "TRUSTED_PROXIES", list],
  ["maxInFlight", "MAX_IN_FLIGHT", number],
  ["maxStreams", "MAX_STREAMS", number],
  ["drainSeconds", "DRAIN_SECONDS", number],
  ["health.detail", "HEALTH_DETAIL", word],
  ["console", "DASHBOARD_ENABLED", word],
  ["logLevel", "LOG_LEVEL", word],
];

export interface Merged {
  options: Record<string, unknown>;
  /** Rewords an error about an option that was not given in code, to name its variable as well. */
  reword(error: unknown): unknown;
}

/** Fills in each option that is not given from `EARTHCLOUD_*`, or else from `CONSTELLATION_*`. */
export function withVariables({ env }: Settings, given: object): Merged {
  const options: Record<string, unknown> = { ...given };
  const sources = new Map<string, string>();
  for (const [option, suffix, read] of VARIABLES) {
    const [name, part] = option.split(".") as [string, string?];
    const group = options[name] as Record<string, unknown> | undefined;
    if ((part ? group?.[part] : group) !== undefined) continue;
    const variable = [`EARTHCLOUD_${suffix}`, `CONSTELLATION_${suffix}`].find((each) => env[each]?.trim());
    sources.set(option, variable ?? `EARTHCLOUD_${suffix}`);
    if (!variable) continue;
    const value = read((env[variable] as string).trim(), variable);
    options[name] = part ? { ...group, [part]: value } : value;
  }
  function reword(error: unknown): unknown {
    if (!(error instanceof EarthCloudError)) return error;
    const message = error.message
      .replace(/^API key /, (start) => `'keys': ${start}`)
      .replace(/TLS '(\w+)'/, "setting 'tls.$1'")
      .replace(/'([\w.]+)'/g, (quoted, option) =>
        sources.has(option) ? `${quoted} (${sources.get(option)})` : quoted,
      );
    return message === error.message ? error : new EarthCloudError(error.code, message);
  }
  return { options, reword };
}
