import type { FastifyInstance } from "fastify";
import type { Logger } from "pino";
import { badSetting, type Settings } from "../options.js";
import { isLoopback } from "./loopback.js";

const READ = ["Content-Type", "Authorization", "Last-Event-ID", "X-Request-ID", "traceparent", "tracestate"];

/** The origin as a browser sends it, if it is HTTPS or on loopback, and no more than an origin. */
function originOf(text: string): string | undefined {
  if (!URL.canParse(text)) return undefined;
  const { protocol, hostname, origin, href } = new URL(text);
  const safe = protocol === "https:" || (protocol === "http:" && isLoopback(hostname));
  return safe && href === `${origin}/` && !hostname.includes("*") ? origin : undefined;
}

/** The origins whose pages may call. One that is not valid is logged and skipped. */
export function allowedOrigins({ cors, keys }: Settings, log: Logger): string[] {
  if (cors.allowedOrigins.includes("*")) {
    if (cors.allowCredentials) throw badSetting("cors.allowedOrigins", "cannot be * with 'cors.allowCredentials'");
    if (keys === false) throw badSetting("cors.allowedOrigins", "cannot be * without keys: any web page could call");
    return ["*"];
  }
  return cors.allowedOrigins.flatMap((text, n) => {
    const origin = originOf(text);
    if (!origin) log.warn(`CORS origin ${n + 1} is skipped: it must be https://host[:port], or http:// on loopback.`);
    return origin ?? [];
  });
}

/** Answers preflights, and marks every other answer. It comes before the guard, so that a page can read a refusal. */
export async function allowCors(app: FastifyInstance, origins: string[], { cors }: Settings): Promise<void> {
  if (origins.length === 0) return;
  await app.register((await import("@fastify/cors")).default, {
    origin: origins[0] === "*" ? "*" : origins,
    methods: cors.allowedMethods,
    allowedHeaders: [...new Set([...READ, ...cors.allowedHeaders])],
    exposedHeaders: ["Retry-After", "X-Request-ID"],
    credentials: cors.allowCredentials,
    maxAge: cors.maxAge,
    strictPreflight: false,
  });
}
