import { lookup } from "node:dns/promises";
import { MemcacheNode } from "memcache";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { lacks, startMemcached } from "../../../../scripts/servers.js";
import { cluster, openMemcached, single } from "./index.js";

vi.mock("node:dns/promises", () => ({ lookup: vi.fn(async () => ({})) }));

async function serve() {
  const server = await startMemcached();
  const raw = new MemcacheNode("127.0.0.1", server.port);
  await raw.connect();
  onTestFinished(() => raw.disconnect().then(server.close));
  const get = async (key) => (await raw.command(`get ${key}`, { isMultiline: true }))?.[0];
  const set = (key, text) => raw.command(`set ${key} 0 0 ${Buffer.byteLength(text)}\r\n${text}`);
  return { ...server, raw, get, set };
}

async function open(options) {
  const cache = await openMemcached(options);
  onTestFinished(() => cache.close());
  return cache;
}

it("names the setting that is wrong", async () => {
  expect(single()).toEqual({ addresses: ["localhost:11211"] });
  await expect(openMemcached(cluster())).rejects.toThrow("at least one");
  for (const address of ["", "a b", "host:0", "host:70000", "host:port"]) {
    await expect(openMemcached(single(address))).rejects.toThrow("must be host[:port]");
  }
  await expect(openMemcached({ ...cluster(), keyPrefix: "a b" })).rejects.toThrow("keyPrefix");
  await expect(openMemcached({ ...cluster(), operationTimeout: 0 })).rejects.toThrow("operationTimeout");
});

describe.skipIf(lacks("memcached"))("on a server", () => {
  it("fails if an address does not resolve", async () => {
    const { url } = await serve();
    vi.mocked(lookup).mockRejectedValueOnce(new Error("ENOTFOUND"));
    await expect(openMemcached(single(url))).rejects.toThrow(/Memcached at .* does not resolve: ENOTFOUND/);
  });

  it("stores versioned records under prefix:key, deletes what it cannot read, and clears nothing foreign", async () => {
    const server = await serve();
    const cache = await open({ ...single(server.url), keyPrefix: "shop" });
    await cache.set("a", { n: 1 }, 40 * 86_400_000);
    const record = await server.get("shop:a");
    expect(record).toMatch(/^earthcloud-cache\/1 .*\n\{"n":1\}$/);
    expect(Number((await server.raw.command("mg shop:a t")).split("t")[1]) / 86_400).toBeCloseTo(40, 2);
    for (const junk of ["", "junk", record.slice(0, -1), record.replace("/1", "/2")]) {
      await server.set("shop:a", junk);
      expect([await cache.get("a"), await server.get("shop:a")]).toEqual([undefined, undefined]);
    }
    await server.set("theirs", "kept");
    await cache.clear();
    expect(await server.get("theirs")).toBe("kept");
  });

  it("fails only the write of a value over 1 MB", async () => {
    const cache = await open(single((await serve()).url));
    await cache.set("small", 1, 60_000);
    await expect(cache.set("large", "x".repeat(1_100_000), 60_000)).rejects.toThrow("too large");
    expect((await cache.get("small"))?.value).toBe(1);
  });

  it("spreads keys whatever the order of addresses, and loses only a dead server's share", async () => {
    const [one, two] = [await serve(), await serve()];
    const [writer, reader] = [await open(cluster(one.url, two.url)), await open(cluster(two.url, one.url))];
    const keys = Array.from({ length: 200 }, (_, n) => `k${n}`);
    await Promise.all(keys.map((key) => writer.set(key, key, 60_000)));
    const onTwo = (await Promise.all(keys.map(two.get))).map(Boolean);
    expect(Math.abs(onTwo.filter(Boolean).length - 100)).toBeLessThan(45);
    await one.kill();
    expect(await Promise.all(keys.map((key) => reader.contains(key)))).toEqual(onTwo);
  });
});
