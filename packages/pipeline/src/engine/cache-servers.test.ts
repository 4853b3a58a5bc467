import { CacheRegistry } from "@earthcloud/resilience";
import { openMemcached, single } from "@earthcloud/resilience/memcached";
import { openRedis } from "@earthcloud/resilience/redis";
import { expect, onTestFinished, test, vi } from "vitest";
import { lacks, startMemcached, startRedis } from "../../../../scripts/servers.js";
import { harness } from "./fixtures/harness.js";

const maxReconnectDelay = 50;
const servers = [
  ["memcached", startMemcached, (url: string) => openMemcached({ ...single(url), maxReconnectDelay })],
  ["redis-server", startRedis, (url: string) => openRedis({ url, maxReconnectDelay })],
] as const;

const source = `
in n: Int
first = Double(n) with cache: 1min, cache_backend: "shared"
second = Next(first) with cache: 1min, cache_backend: "shared"
third = Double(second) with cache: 1min, cache_backend: "shared"
out third`;

for (const [program, startServer, open] of servers) {
  test.skipIf(lacks(program))(`a cached pipeline succeeds while ${program} is killed mid-run`, async () => {
    const server = await startServer();
    onTestFinished(server.close);
    const backend = await open(server.url);
    onTestFinished(backend.close);
    const caches = new CacheRegistry();
    caches.register("shared", backend);
    let meanwhile = async () => {};
    const bodies = { Double: (n: number) => 2 * n, Next: (n: number) => meanwhile().then(() => n + 1) };
    const { start, calls } = harness(bodies, { caches });
    /** Gives the number of modules that really ran. */
    async function succeeds(n: number) {
      const before = calls.length;
      expect(await start(source, { n })).toMatchObject({ status: "completed", outputs: { third: 4 * n + 2 } });
      return calls.length - before;
    }

    expect([await succeeds(1), await succeeds(1)]).toEqual([3, 0]);

    let killed: Promise<void> | undefined;
    meanwhile = () => (killed ??= server.kill());
    await Promise.all(Array.from({ length: 20 }, (_, n) => succeeds(100 + n)));
    expect([await succeeds(1), await succeeds(1)]).toEqual([3, 3]);

    meanwhile = async () => {};
    await server.start();
    await vi.waitFor(async () => expect(await succeeds(1)).toBe(0), 5000);
  });
}
