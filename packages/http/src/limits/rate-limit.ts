import { type Operation, until } from "effection";
import type { FastifyRequest } from "fastify";
import type { Logger } from "pino";
import { Refusal } from "../errors.js";
import type { Settings } from "../options.js";
import { type Bucket, LocalBuckets, type Waits } from "./buckets.js";

type Verdict = Refusal | undefined;

/** Gives the refusal, if there is one. It is a promise only when Redis is asked. */
export type RateLimit = (request: FastifyRequest) => Verdict | Promise<Verdict>;

function verdictOf([address = 0, credential = 0]: Waits, kind?: string): Verdict {
  if (address === 0 && credential === 0) return undefined;
  const seconds = Math.ceil(Math.max(address, credential) / 1000);
  const message = `Over the rate limit of this ${address >= credential ? "address" : kind}. Try again in ${seconds} s.`;
  return new Refusal("rate_limited", message, { retryAfter: seconds });
}

/** Both layers: a bucket for the address, and one for the key or certificate if it is a known one. */
export function* useRateLimit({ rateLimit, redisUrl }: Settings, log: Logger): Operation<RateLimit | undefined> {
  if (!rateLimit) return undefined;
  const { requestsPerMinute, burst, keyRequestsPerMinute, keyBurst, exemptPaths } = rateLimit;
  const local = new LocalBuckets();
  const shared = redisUrl
    ? yield* (yield* until(import("./redis-buckets.js"))).useRedisBuckets(redisUrl, log)
    : undefined;
  return ({ ip = "", url, caller }) => {
    if (exemptPaths.some((prefix) => url.startsWith(prefix))) return undefined;
    // A host that listens on IPv6 as well sees an IPv4 address with this prefix.
    const address = ip.replace(/^::ffff:/, "").slice(0, 64);
    const buckets: Bucket[] = [{ name: `address:${address}`, interval: 60_000 / requestsPerMinute, burst }];
    const writer = caller?.writer;
    if (writer)
      buckets.push({ name: `${writer.kind}:${writer.id}`, interval: 60_000 / keyRequestsPerMinute, burst: keyBurst });
    const decide = (waits?: Waits): Verdict => verdictOf(waits ?? local.take(buckets), writer?.kind);
    return shared?.(buckets)?.then(decide) ?? decide();
  };
}
