import { once } from "node:events";
import { createClient } from "@redis/client";
import { type Operation, resource, until } from "effection";
import type { Logger } from "pino";
import { outline } from "../logs/outline.js";
import { badSetting } from "../options.js";
import type { Bucket, Waits } from "./buckets.js";

const PREFIX = "earthcloud:rate:1:";
const PATIENCE_MS = 1000;

/** The sums of `LocalBuckets`, in one atomic step and by Redis's clock. A bucket expires when it is full again. */
const TAKE = `
local time = redis.call('TIME')
local now = time[1] * 1000 + time[2] / 1000
local debts, waits, granted = {}, {}, true
for n, key in ipairs(KEYS) do
  debts[n] = math.max(0, (tonumber(redis.call('GET', key)) or 0) - now)
  waits[n] = math.max(0, math.ceil(debts[n] - ARGV[2 * n - 1] * (ARGV[2 * n] - 1) - 0.001))
  granted = granted and waits[n] == 0
end
if granted then
  for n, key in ipairs(KEYS) do
    local debt = debts[n] + ARGV[2 * n - 1]
    redis.call('SET', key, string.format('%.4f', now + debt), 'PX', string.format('%.0f', math.ceil(debt)))
  end
end
return waits`;

/** Gives nothing while Redis does not answer. */
export type SharedBuckets = (buckets: Bucket[]) => Promise<Waits | undefined> | undefined;

function clientOf(url: string) {
  try {
    const reconnectStrategy = (tries: number): number => Math.min(50 * 2 ** tries, 2000);
    return createClient({ url, disableOfflineQueue: true, socket: { reconnectStrategy } });
  } catch {
    // The client's message may quote the password.
    throw badSetting("redisUrl", "must be redis[s]://[user:password@]host[:port][/number]");
  }
}

/** Buckets that hosts share. It starts even if Redis is down, and keeps trying to connect. */
export function useRedisBuckets(url: string, log: Logger): Operation<SharedBuckets> {
  return resource(function* (provide) {
    const client = clientOf(url);
    let down = false;
    /** Commands that are overdue. No more are sent behind them. */
    let overdue = 0;
    const failed = (error: unknown): undefined => {
      if (!down) log.warn({ error: outline(error) }, "Redis does not answer, so rate limits are counted on this host.");
      down = true;
    };
    const answered = (waits: Waits): Waits => {
      if (down) log.warn("Redis answers again, so rate limits are shared.");
      down = false;
      return waits;
    };

    function take(buckets: Bucket[]): Promise<Waits | undefined> {
      const names = buckets.map(({ name }) => PREFIX + name);
      const sizes = buckets.flatMap(({ interval, burst }) => [`${interval}`, `${burst}`]);
      return new Promise((resolve) => {
        let late = false;
        const timer = setTimeout(() => {
          late = true;
          overdue++;
          resolve(failed(new DOMException("", "TimeoutError")));
        }, PATIENCE_MS);
        client
          .sendCommand<Waits>(["EVAL", TAKE, `${names.length}`, ...names, ...sizes])
          .then(answered, failed)
          .then((waits) => {
            clearTimeout(timer);
            if (late) overdue--;
            resolve(waits);
          });
      });
    }

    client.on("error", failed);
    try {
      const ready = once(client, "ready", { signal: AbortSignal.timeout(5000) });
      client.connect().catch(failed);
      yield* until(ready.catch(failed));
      yield* provide((buckets) => (client.isReady && overdue === 0 ? take(buckets) : undefined));
    } finally {
      down = true;
      if (client.isOpen) client.destroy();
    }
  });
}
