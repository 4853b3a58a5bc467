import { isIP } from "node:net";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Channel } from "@earthcloud/lsp";
import type { PipelineService } from "@earthcloud/pipeline/service";
import type { Operation } from "effection";
import { z } from "zod";
import type { ApiKeys, Role } from "./access/keys.js";
import type { Stats } from "./routes/stats.js";

const LEVELS = ["debug", "info", "warn", "error", "silent"] as const;

export interface HttpOptions {
  /** Default 8080; 0 takes a free one. */
  port?: number;
  /** Default 127.0.0.1. */
  host?: string;
  /** `false` serves without keys, on loopback only. */
  keys: ApiKeys | false;
  /**
   * PEM text. With `ca`, a client certificate that it signed stands in for a key. `roles` gives the role of each common
   * name, `*` standing for any other; the default is `{ "*": "Execute" }`.
   */
  tls?: { cert: string; key: string; ca?: string; roles?: Record<string, Role> };
  /** Off without origins. The headers are allowed beside those that the API itself reads. */
  cors?: {
    allowedOrigins: string[];
    allowedMethods?: string[];
    allowedHeaders?: string[];
    allowCredentials?: boolean;
    /** In seconds. Default 3600. */
    maxAge?: number;
  };
  /** Off unless given. Defaults: 100 a minute in bursts of 20 for an address, 200 and 40 for a key or certificate. */
  rateLimit?: {
    requestsPerMinute?: number;
    burst?: number;
    keyRequestsPerMinute?: number;
    keyBurst?: number;
    /** Prefixes of paths that are exempt, beside the public ones. */
    exemptPaths?: string[];
  };
  /** Shares the rate limits between hosts. */
  redisUrl?: string;
  /** The addresses or CIDR ranges of proxies whose `X-Forwarded-For` is believed. Default: none. */
  trustedProxies?: string[];
  /** Requests at work at once. Default 2048. */
  maxInFlight?: number;
  /** Event streams and WebSockets open at once. Default 1024. */
  maxStreams?: number;
  /** How long running work may go on once the server is told to stop. Default 30. */
  drainSeconds?: number;
  /** `detail` turns `/health/detail` on, `"public"` without a key. Readiness needs each of `checks` to give true. */
  health?: { detail?: boolean | "public"; checks?: Record<string, () => boolean | Promise<boolean>> };
  /** Turns on the routes that compile, run and deploy pipelines. */
  pipelines?: PipelineService;
  /** What the host knows of its own turns, agents and providers. It turns on the routes under `/v1/stats`. */
  stats?: Stats;
  /** Serves one connection to `/lsp`, and is halted when that ends. Without it there is no such route. */
  languageServer?(channel: Channel): Operation<void>;
  /** The folder of the built console, whose files are served at `/` to anyone. They are read once, at the start. */
  console?: string;
  /** Default "warn"; "info" adds a line for each request. */
  logLevel?: (typeof LEVELS)[number];
  /** Takes each log line. Default: standard error. */
  logTo?: { write(line: string): unknown };
  /** Hears of failures that are the server's own, whole: their messages, which the log leaves out, may quote a turn. */
  onError?(error: unknown): void;
}

function isRange(text: string): boolean {
  const [, address = "", bits] = /^([^/]+)(?:\/([1-9]\d{0,2}))?$/.exec(text) ?? [];
  return isIP(address) !== 0 && Number(bits ?? 0) <= (isIP(address) === 4 ? 32 : 128);
}

const whole = (least: number, most: number): z.ZodInt =>
  z.int(`must be a whole number from ${least} to ${most}`).min(least).max(most);
const amount = (least: number, most: number): z.ZodNumber =>
  z.number(`must be a number from ${least} to ${most}`).min(least).max(most);
const text = (rule: string): z.ZodString => z.string(`must be ${rule}`).min(1);
const list = (item: z.ZodString): z.ZodArray<z.ZodString> => z.array(item, "must be a list");
const callback = <T>(): z.ZodType<T> => z.custom<T>((given) => typeof given === "function", "must be a function");
const Tokens = list(text("a list of names").regex(/^[\w-]+$/));

// Keys and roles are checked where they are read, since a path into them would quote a key.
const Checked = z.strictObject({
  port: whole(0, 65_535).default(8080),
  host: text("an address").default("127.0.0.1"),
  keys: z.custom<ApiKeys | false>((given) => given === false || given instanceof Object, "must be an object or false"),
  tls: z
    .strictObject({
      cert: text("given, as PEM text"),
      key: text("given, as PEM text"),
      ca: text("PEM text").optional(),
      roles: z.custom<Record<string, Role>>((given) => given instanceof Object, "must be an object").optional(),
    })
    .optional(),
  cors: z
    .strictObject({
      allowedOrigins: list(z.string("must be a list of origins")).default([]),
      allowedMethods: Tokens.default(["GET", "POST", "PUT", "DELETE", "OPTIONS"]),
      allowedHeaders: Tokens.default([]),
      allowCredentials: z.boolean("must be true or false").default(false),
      maxAge: whole(0, 31_536_000).default(3600),
    })
    .prefault({}),
  rateLimit: z
    .strictObject({
      requestsPerMinute: amount(0.001, 1e9).default(100),
      burst: whole(1, 1e9).default(20),
      keyRequestsPerMinute: amount(0.001, 1e9).default(200),
      keyBurst: whole(1, 1e9).default(40),
      exemptPaths: list(text("a list of paths, each starting with /").startsWith("/")).default([]),
    })
    .optional(),
  redisUrl: z.url({ protocol: /^rediss?$/, error: "must be a redis:// or rediss:// URL" }).optional(),
  trustedProxies: list(z.string().refine(isRange, "must be a list of IP addresses or CIDR ranges")).default([]),
  maxInFlight: whole(1, 1e6).default(2048),
  maxStreams: whole(1, 1e6).default(1024),
  drainSeconds: amount(0, 86_400).default(30),
  health: z
    .strictObject({
      detail: z.literal([true, false, "public"], "must be true, false or public").default(false),
      checks: z.record(z.string(), callback<() => boolean | Promise<boolean>>()).default({}),
    })
    .prefault({}),
  pipelines: z
    .custom<PipelineService>((given) => Object(given).execute instanceof Function, "must be a pipeline service")
    .optional(),
  stats: z.custom<Stats>((given) => Object(given).turns instanceof Function, "needs a turns method").optional(),
  languageServer: callback<(channel: Channel) => Operation<void>>().optional(),
  console: text("the path of a folder").optional(),
  logLevel: z.enum(LEVELS, `must be one of ${LEVELS.join(", ")}`).default("warn"),
  logTo: z
    .custom<NonNullable<HttpOptions["logTo"]>>(
      (given) => Object(given).write instanceof Function,
      "needs a write method",
    )
    .optional(),
  onError: callback<(error: unknown) => void>().optional(),
});

/** The options, with their defaults. */
export type Settings = z.output<typeof Checked>;

export const badSetting = (name: string, fault: string): EarthCloudError =>
  new EarthCloudError("invalid_request", `'${name}' ${fault}.`);

/** A fault is named by its option, never by its value, which may be a secret. */
export function settingsOf(options: HttpOptions): Settings {
  const { data, error } = Checked.safeParse(options);
  if (data) return data;
  const issue = error.issues[0] as z.core.$ZodIssue;
  const path = issue.path.filter((step) => typeof step === "string");
  if (issue.code === "unrecognized_keys") throw badSetting([...path, issue.keys[0]].join("."), "is not an option");
  throw badSetting(path.join("."), issue.message);
}
