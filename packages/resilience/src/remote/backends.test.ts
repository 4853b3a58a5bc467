import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { lacks, startMemcached, startRedis } from "../../../../scripts/servers.js";
import { cacheKey, memoryCache, SerializationError } from "../index.js";
import { cluster, openMemcached, single } from "../memcached/index.js";
import { openRedis } from "../redis/index.js";

const [MINUTE, DAY] = [60_000, 86_400_000];
const kinds = [
  { name: "memory", start: [], open: async () => memoryCache() },
  {
    name: "Memcached",
    needs: "memcached",
    start: [startMemcached],
    open: ([url], options) => openMemcached({ ...single(url), ...options }),
  },
  {
    name: "a Memcached cluster",
    needs: "memcached",
    start: [startMemcached, startMemcached],
    open: (urls, options) => openMemcached({ ...cluster(...urls), ...options }),
  },
  {
    name: "Redis",
    needs: "redis-server",
    start: [startRedis],
    open: ([url], options) => openRedis({ url, ...options }),
  },
];

for (const { name, needs, start, open } of kinds) {
  describe.skipIf(needs && lacks(needs))(name, () => {
    const servers = [];
    let prefixes = 0;
    beforeAll(async () => {
      for (const one of start) servers.push(await one());
    });
    afterAll(() => each("close"));
    const each = (verb) => Promise.all(servers.map((server) => server[verb]()));
    async function fresh(options = {}) {
      const urls = servers.map(({ url }) => url);
      const cache = await open(urls, { keyPrefix: `test${prefixes++}`, maxReconnectDelay: 50, ...options });
      onTestFinished(() => cache.close?.());
      return cache;
    }
    const works = (cache) =>
      vi.waitFor(async () => {
        for (const key of "abcdefgh") await cache.set(key, key, MINUTE);
        expect((await cache.get("a"))?.value).toBe("a");
      }, 5000);

    it("stores, finds and deletes, and counts only look-ups", async () => {
      const cache = await fresh();
      expect(await cache.stats()).toMatchObject({ hits: 0, misses: 0, hitRatio: 0, size: 0 });
      expect(await cache.get("a")).toBeUndefined();
      await cache.set("a", 1, MINUTE);
      await cache.set("a", 2, MINUTE);
      const entry = await cache.get("a");
      expect(entry).toEqual({
        value: 2,
        createdAt: expect.closeTo(Date.now(), -4),
        expiresAt: entry.createdAt + MINUTE,
      });
      const steps = [await cache.contains("a"), await cache.delete("a"), await cache.delete("a")];
      expect([...steps, await cache.contains("a")]).toEqual([true, true, false, false]);
      const stats = { hits: 1, misses: 1, hitRatio: 0.5, hitRate: 0.5, evictions: 0, size: 0, entries: 0 };
      expect(await cache.stats()).toEqual(stats);
    });

    it("gives back any JSON under any key", async () => {
      const cache = await fresh();
      const odd = JSON.parse('{"__proto__":{"a":[1.5,null]}}');
      const values = [null, 0, false, "", "你好 🌍\ud800", "a\r\nEND\r\n", odd, "字".repeat(330_000)];
      const keys = [
        cacheKey("M", {}),
        "",
        "a b",
        "x\r\nget y",
        "键",
        "#earthcloud-generation",
        "k".repeat(300),
        "k".repeat(301),
      ];
      await Promise.all(keys.map((key, n) => cache.set(key, values[n], MINUTE)));
      expect((await Promise.all(keys.map((key) => cache.get(key)))).map((entry) => entry.value)).toEqual(values);
    });

    it("keeps times to live from under a second to beyond 30 days", async () => {
      const cache = await fresh();
      const long = [30 * DAY, 31 * DAY, 36_500 * DAY];
      for (const ttl of [20.5, ...long]) await cache.set(`${ttl}`, ttl, ttl);
      await sleep(40);
      expect([await cache.contains("20.5"), await cache.get("20.5")]).toEqual([false, undefined]);
      for (const ttl of long) expect((await cache.get(`${ttl}`))?.value).toBe(ttl);
      await expect(cache.set("a", 1, 0)).rejects.toThrow("time to live");
      await cache.set("for ever", 1, Infinity);
      expect((await cache.get("for ever"))?.expiresAt).toBe(Infinity);
    });

    it("computes once for many callers, and stores no error", async () => {
      const cache = await fresh();
      await expect(cache.getOrCompute("a", MINUTE, () => Promise.reject(new Error("no")))).rejects.toThrow("no");
      const compute = vi.fn(async () => 7);
      const ask = () => cache.getOrCompute("a", MINUTE, compute);
      expect([...(await Promise.all(Array.from({ length: 200 }, ask))), await ask()]).toEqual(Array(201).fill(7));
      expect(compute).toHaveBeenCalledOnce();
    });

    it("clears its own keys and no others", async () => {
      const caches = await Promise.all(["", "sh*", "shop", "shop:eu"].map((keyPrefix) => fresh({ keyPrefix })));
      for (const cache of caches) await works(cache);
      for (const [n, cache] of caches.entries()) {
        await cache.clear();
        for (const key of "abcdefgh") {
          expect(await Promise.all(caches.map((one) => one.contains(key)))).toEqual(caches.map((_, m) => m > n));
        }
      }
      await works(caches[0]);
    });

    if (!needs) return;

    it("shares entries, and their clearing, between connections", async () => {
      const [one, other] = [await fresh({ keyPrefix: "shared" }), await fresh({ keyPrefix: "shared" })];
      await one.set("a", 1, MINUTE);
      expect((await other.get("a"))?.value).toBe(1);
      await other.clear();
      expect(await one.get("a")).toBeUndefined();
    });

    it("refuses what JSON would lose, and takes another serializer", async () => {
      const cache = await fresh();
      const cycle = [];
      cycle.push(cycle);
      for (const value of [undefined, 1n, { at: new Date() }, new Map(), [Number.NaN], () => {}, cycle]) {
        await expect(cache.set("a", value, MINUTE)).rejects.toBeInstanceOf(SerializationError);
      }
      expect(await cache.getOrCompute("a", MINUTE, () => 1n)).toBe(1n);
      const binary = await fresh({
        serializer: { serialize: (list) => Uint8Array.from(list), deserialize: Array.from },
      });
      await binary.set("a", [255, 0, 13, 10, 200], MINUTE);
      expect((await binary.get("a"))?.value).toEqual([255, 0, 13, 10, 200]);
    });

    it("misses while the server is dead, whether it died before or during use, and reconnects", async () => {
      const onOutage = vi.fn();
      const cache = await fresh({ onOutage });
      await works(cache);
      let killed = false;
      const users = Array.from({ length: 20 }, async (_, user) => {
        for (let n = 0; !killed; n++) {
          expect(await cache.getOrCompute(`${user}/${n % 5}`, MINUTE, () => sleep(1, n % 5))).toBe(n % 5);
        }
      });
      await sleep(30);
      await each("kill");
      await sleep(150);
      killed = true;
      await Promise.all(users);
      expect([await cache.get("a"), await cache.contains("a")]).toEqual([undefined, false]);
      await expect(cache.set("a", 1, MINUTE)).rejects.toThrow(/at 127.0.0.1:\d+ is not available/);
      await expect(cache.clear()).rejects.toThrow("is not available");
      expect(onOutage).toHaveBeenCalledTimes(servers.length);
      const late = await fresh();
      expect(await late.getOrCompute("a", MINUTE, () => 1)).toBe(1);
      await each("start");
      await Promise.all([works(cache), works(late)]);
    });

    it("waits for a frozen server once, not on every call", async () => {
      const cache = await fresh({ operationTimeout: 300 });
      await works(cache);
      await each("freeze");
      onTestFinished(() => each("thaw"));
      expect(await Promise.all([..."abcdefghijklmnop"].map((key) => cache.get(key)))).toEqual(
        Array(16).fill(undefined),
      );
      await sleep(120);
      // An answer before the event loop turns cannot have waited for the server.
      const answer = cache.getOrCompute("a", MINUTE, () => "computed");
      expect(await Promise.race([answer, sleep(0, "waited")])).toBe("computed");
      const late = await fresh({ connectionTimeout: 200 });
      await each("thaw");
      await Promise.all([works(cache), works(late)]);
    });

    it("misses once closed", async () => {
      const cache = await fresh();
      await works(cache);
      await cache.close();
      expect(await cache.get("a")).toBeUndefined();
      await expect(cache.set("a", 1, MINUTE)).rejects.toThrow("is closed");
    });
  });
}
