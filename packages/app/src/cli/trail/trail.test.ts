import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, it, vi } from "vitest";
import { freshPath } from "../../fixtures/home.js";
import { storedBytes } from "../../fixtures/stored-bytes.js";
import { createHost } from "../../index.js";
import { main } from "../index.js";

const [home, earlier, nowhere] = [freshPath(), freshPath(), freshPath()];
process.stdout.setMaxListeners(100);

async function write(...events: [id: string, trail_id: string, card_id: string][]) {
  const host = await createHost({ home, env: {} });
  for (const [event_id, trail_id, card_id] of events) {
    await host.trail.append({
      event: { event_id, trail_id, card_id, lang: "zh-CN" },
      payload: { text: `秘密 of ${event_id}` },
    });
  }
  const { checkpoint } = await host.trail.checkpoint({});
  await host.close();
  return checkpoint;
}
await write(["e0", "a", "ann"], ["e1", "b", "bo"]);
cpSync(home, earlier, { recursive: true });
const { verifier_key: key, note } = await write(["e2", "a", "bo"], ["e3", "c", "cy"], ["e4", "a", "ann"]);

async function trail(folder: string, ...args: string[]) {
  const lines: string[] = [];
  const spies = (["log", "error"] as const).map((name) =>
    vi.spyOn(console, name).mockImplementation((line) => lines.push(line)),
  );
  vi.stubEnv("EARTHCLOUD_HOME", folder);
  const code = await main(["trail", ...args]);
  for (const spy of spies) spy.mockRestore();
  return `${code} ${lines.join("\n")}`;
}

function file(content: string | Buffer) {
  const path = freshPath();
  writeFileSync(path, content);
  return path;
}

const windows = (text: string) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n").replace("—", "ΓÇö")}`, "utf16le");

it("checks an export with no data folder, however it was saved, and only against a key", async () => {
  const out = freshPath();
  expect(await trail(home, "export", "a", "--out", out)).toMatch(/^0 Wrote 3 events/);
  const printed = (await trail(home, "export", "a")).slice(2);
  const text = readFileSync(out, "utf8");
  for (const saved of [out, file(windows(printed)), file(gzipSync(text))]) {
    expect(await trail(nowhere, "verify", saved, "--key", key)).toMatch(/^0 OK: 3 events/);
  }
  expect(await trail(nowhere, "verify", out, "--key", file(windows(`${key}\n`)))).toMatch(/^0 OK/);
  expect(await trail(nowhere, "verify", file(text.replace("of e2", "of me")), "--key", key)).toMatch(
    /^1 FAILED.*"e2"/s,
  );
  expect(await trail(nowhere, "verify", file(text.slice(0, -9)), "--key", key)).toMatch(/^1 .*not whole JSON/);
  expect(await trail(nowhere, "verify", out)).toMatch(/^1 .*needs --key/);
  expect(await trail(nowhere, "verify", out, "--key", out)).toMatch(/^1 .*must be a verifier key/);
  expect(existsSync(nowhere)).toBe(false);
});

it("catches a store that was put back to before a saved checkpoint", async () => {
  const out = freshPath();
  expect(await trail(home, "checkpoint", "--out", out)).toContain(key);
  expect(readFileSync(out, "utf8")).toBe(note);
  for (const saved of [out, file(windows(note)), file((await trail(home, "checkpoint", "--json")).slice(2))]) {
    expect(await trail(home, "verify", "--checkpoint", saved, "--key", key)).toMatch(/^0 OK.*only grown/s);
    expect(await trail(earlier, "verify", "--checkpoint", saved)).toMatch(/^1 FAILED.*cut short/s);
  }
  expect(await trail(home, "verify", "--checkpoint", file(""))).toMatch(/^1 .*is not a checkpoint/);
  expect(await trail(home, "verify", "--key", `other${key}`)).toMatch(/^1 .*another key/s);
});

it("searches and proves", async () => {
  const json = async (...args: string[]) => JSON.parse((await trail(home, ...args, "--json")).slice(2));
  const { events } = await json("search", "--speaker", "bo", "--lang", "zh", "--since", "2020-01-01");
  expect(events.map(({ event_id }) => event_id)).toEqual(["e1", "e2"]);
  expect(await json("prove", "e2")).toMatchObject({ kind: "inclusion", index: 2, size: 5, hashes: { length: 3 } });
  expect(await json("prove", "--from", "2", "--size", "4")).toMatchObject({
    kind: "consistency",
    hashes: { length: 1 },
  });
});

it("erases words from the file's bytes, and leaves the proofs whole", async () => {
  const words = () => [...new Set(storedBytes(home).match(/(?<=秘密 of )e\d/g))].sort();
  expect(words()).toEqual(["e0", "e1", "e2", "e3", "e4"]);
  expect(await trail(home, "erase")).toMatch(/^1 .*exactly one/);
  for (const [flag, id, left] of [
    ["--event-id", "e0", ["e1", "e2", "e3", "e4"]],
    ["--speaker", "bo", ["e3", "e4"]],
    ["--trail", "c", ["e4"]],
  ] as const) {
    expect(await trail(home, "erase", flag, id)).toMatch(/^0 Erased/);
    expect(words()).toEqual(left);
  }
  expect(await trail(home, "verify", "--checkpoint", file(note))).toMatch(/^0 OK: 8 events/);
  const exported = file((await trail(home, "export", "a")).slice(2));
  expect(await trail(nowhere, "verify", exported, "--key", key)).toMatch(/^0 OK.*1 unchanged, 2 erased/s);
});
