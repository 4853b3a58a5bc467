import { createClient } from "@redis/client";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { lacks, startRedis } from "../../../../scripts/servers.js";
import { ADMIN, bearer, READER, serve } from "../fixtures/serve.js";
import { LocalBuckets } from "./buckets.js";

/** So slow that no token comes back during a test. */
const HOURLY = 1 / 60;

describe("buckets", () => {
  const [wide, narrow] = [
    { name: "wide", interval: 600, burst: 3 },
    { name: "narrow", interval: 1000, burst: 1 },
  ];

  it("give the true wait, and a token from all or from none", () => {
    const buckets = new LocalBuckets();
    expect([0, 1, 999, 1000].map((now) => buckets.take([wide, narrow], now))).toEqual([
      [0, 0],
      [0, 999],
      [0, 1],
      [0, 0],
    ]);
    expect([1000, 1000, 1000, 1600].flatMap((now) => buckets.take([wide], now))).toEqual([0, 0, 600, 0]);
  });

  it("are forgotten once full, and bounded in number before that", () => {
    const buckets = new LocalBuckets();
    for (let n = 0; n < 120_000; n++) buckets.take([{ ...wide, name: `${n}` }], 0);
    expect(buckets.size).toBe(100_000);
    buckets.take([wide], 60_000);
    expect(buckets.size).toBe(1);
  });
});

it("[HTTP-5] limits each key, then the address, wrong keys included, and never the probes", async () => {
  const { send } = await serve({
    rateLimit: { requestsPerMinute: HOURLY, burst: 3, keyRequestsPerMinute: HOURLY, keyBurst: 1 },
  });
  const answers = [];
  for (const key of [ADMIN, ADMIN, READER, "wrong", "wrong"])
    answers.push(
      await send("/v1/trails", { headers: { ...bearer(key), "x-forwarded-for": `10.0.0.${answers.length}` } }),
    );
  expect(answers.map(({ status }) => status)).toEqual([200, 429, 200, 401, 429]);
  expect(await answers[1]?.json()).toMatchObject({
    error: "rate_limited",
    error_description: expect.stringContaining("this key"),
  });
  expect(Number(answers[1]?.headers.get("retry-after"))).toSatisfy((wait: number) => wait > 3500 && wait <= 3600);
  expect(await (await send("/compile")).json()).toMatchObject({ error: "RateLimitExceeded" });
  expect((await send("/health/ready")).status).toBe(200);
});

it("believes a trusted proxy's own entry in X-Forwarded-For, and not the caller's", async () => {
  const { send } = await serve({ rateLimit: { requestsPerMinute: HOURLY, burst: 1 }, trustedProxies: ["127.0.0.0/8"] });
  const statuses = [];
  for (const chain of ["10.0.0.1", "10.0.0.2", "10.0.0.3, 10.0.0.1"])
    statuses.push((await send("/v1/trails", { headers: { "x-forwarded-for": chain } })).status);
  expect(statuses).toEqual([200, 200, 429]);
});

describe.skipIf(lacks("redis-server"))("with Redis", () => {
  it("two servers share the buckets, count alone while it is down, and share again", async () => {
    const redis = await startRedis();
    onTestFinished(redis.close);
    const options = { redisUrl: redis.url, rateLimit: { burst: 1000, keyRequestsPerMinute: HOURLY, keyBurst: 5 } };
    const servers = [await serve(options), await serve(options)];
    async function granted(key: string) {
      const calls = servers.flatMap(({ send }) =>
        Array.from({ length: 8 }, () => send("/v1/trails", { headers: bearer(key) })),
      );
      const statuses = (await Promise.all(calls)).map(({ status }) => status);
      expect(new Set(statuses)).toEqual(new Set([200, 429]));
      return statuses.filter((status) => status === 200).length;
    }
    // A key's first use takes long enough, on a busy machine, to look like Redis's silence.
    for (const { send } of servers) await send("/v1/trails");
    expect(await granted(ADMIN)).toBe(3);

    const client = await createClient({ url: redis.url }).connect();
    const names = await client.keys("*:key:*");
    expect(names).toEqual([expect.stringMatching(/^earthcloud:rate:1:key:[0-9a-f]{32}$/)]);
    expect(await client.ttl(names[0] as string)).toBeGreaterThan(4 * 3600);
    client.destroy();

    await redis.kill();
    expect(await granted(READER)).toBe(10);
    await redis.start();
    for (const { send, lines } of servers)
      await vi.waitFor(async () => {
        await send("/v1/trails");
        expect(lines.join()).toContain("Redis answers again");
      }, 20_000);
    expect(await granted(READER)).toBe(5);
  });

  it("starts while it is down, and keeps its password out of the log", async () => {
    const redis = await startRedis();
    await redis.close();
    const redisUrl = redis.url.replace("//", "//user:hunter2@");
    const { send, lines } = await serve({ redisUrl, rateLimit: { requestsPerMinute: HOURLY, burst: 1 } });
    expect([(await send("/v1/trails")).status, (await send("/v1/trails")).status]).toEqual([200, 429]);
    expect(lines.join()).toContain("Redis does not answer");
    expect(lines.join()).not.toContain("hunter2");
  });
});
