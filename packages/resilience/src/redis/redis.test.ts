import { lookup } from "node:dns/promises";
import { createClient } from "@redis/client";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { lacks, startRedis } from "../../../../scripts/servers.js";
import { openRedis } from "./index.js";

vi.mock("node:dns/promises", () => ({ lookup: vi.fn(async () => ({})) }));

async function serve() {
  const { url, close } = await startRedis();
  const raw = await createClient({ url }).connect();
  onTestFinished(() => {
    raw.destroy();
    return close();
  });
  return { url, raw };
}

it("refuses a malformed url without quoting it", async () => {
  for (const url of ["", "secret", "redis://:secret@", "ftp://:secret@host", undefined]) {
    await expect(openRedis({ url })).rejects.toThrow(/^A Redis url must be(?!.*secret)/);
  }
});

describe.skipIf(lacks("redis-server"))("on a server", () => {
  it("fails if the address does not resolve, or the password is missing or wrong", async () => {
    const { url, raw } = await serve();
    vi.mocked(lookup).mockRejectedValueOnce(new Error("ENOTFOUND"));
    await expect(openRedis({ url })).rejects.toThrow("does not resolve");
    await raw.configSet("requirepass", "right");
    await expect(openRedis({ url })).rejects.toThrow("NOAUTH");
    await expect(openRedis({ url: url.replace("//", "//:wrong@") })).rejects.toThrow("WRONGPASS");
    const cache = await openRedis({ url: url.replace("//", "//:right@") });
    await cache.set("a", 1, 60_000).finally(cache.close);
    expect(await raw.pTTL("a")).toBeGreaterThan(50_000);
  });

  it("deletes what it cannot read, and with no prefix still clears nothing foreign", async () => {
    const { url, raw } = await serve();
    const cache = await openRedis({ url });
    onTestFinished(cache.close);
    await Promise.all([raw.set("junk", "?"), raw.set("theirs", "kept"), raw.lPush("list", "kept")]);
    expect([await cache.get("junk"), await cache.get("list")]).toEqual([undefined, undefined]);
    await Promise.all(Array.from({ length: 1200 }, (_, n) => cache.set(`k${n}`, n, 60_000)));
    expect(await raw.get("k7")).toMatch(/^earthcloud-cache\/1 .*\n7$/);
    await cache.clear();
    expect((await raw.keys("*")).sort()).toEqual(["list", "theirs"]);
  });
});
