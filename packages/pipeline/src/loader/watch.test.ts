import { renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { folder, open, saying, write } from "./fixtures/folder.js";

const soon = (read) => expect.poll(read, { timeout: 20_000, interval: 15 });
const told = (host, text) => soon(() => host.lines.join("\n")).toContain(text);

async function watching(directory, store?) {
  const host = await open(store);
  await host.load(directory, { watch: true });
  return host;
}

it("follows a save by rename, a burst, a bad edit, a new file and a removed one", async () => {
  const directory = folder({ "a.cst": saying("one") });
  const host = await watching(directory);
  write(directory, { "a.cst.tmp": saying("two") });
  renameSync(join(directory, "a.cst.tmp"), join(directory, "a.cst"));
  await soon(() => host.says("a")).toBe("two");

  for (let n = 0; n <= 50; n++) write(directory, { "a.cst": saying(`burst ${n}`) });
  await soon(() => host.says("a")).toBe("burst 50");
  expect(await host.versions("a")).toBe(3);

  write(directory, { "a.cst": "said = Nope(1)\nout said" });
  await told(host, "a.cst was not loaded");
  expect(await host.says("a")).toBe("burst 50");

  write(directory, { "a.cst": saying("mended"), "b.cst": saying("new") });
  await soon(host.names).toEqual(["a", "b"]);
  await soon(() => host.says("a")).toBe("mended");
  rmSync(join(directory, "b.cst"));
  await told(host, "b.cst is gone");
  expect(await host.says("b")).toBe("new");
  expect(host.lines.filter((line) => line.includes("was not loaded"))).toHaveLength(1);
});

function relink(target, link) {
  symlinkSync(target, `${link}_tmp`);
  renameSync(`${link}_tmp`, link);
}

it("follows a ConfigMap's swap on two hosts, and leaves alone what did not change", async () => {
  const directory = folder({ "..1/a.cst": saying("one"), "..1/b.cst": saying("file") });
  relink("..1", join(directory, "..data"));
  for (const name of ["a.cst", "b.cst"]) symlinkSync(`..data/${name}`, join(directory, name));
  const store = join(folder(), "db");
  const hosts = [await watching(directory, store), await watching(directory, store)];
  await hosts[0].call("reload", { name: "b", source: saying("pushed") });

  write(directory, { "..2/a.cst": saying("two"), "..2/b.cst": saying("file") });
  relink("..2", join(directory, "..data"));
  rmSync(join(directory, "..1"), { recursive: true });
  for (const host of hosts) await told(host, "Loaded a.cst");
  for (const host of hosts)
    expect([await host.says("a"), await host.versions("a"), await host.says("b")]).toEqual(["two", 2, "pushed"]);
});

it("follows the folder itself as it goes away and comes back as another", async () => {
  const root = folder({ "1/a.cst": saying("one"), "2/a.cst": saying("two") });
  const current = join(root, "current");
  relink("1", current);
  const host = await watching(current);
  rmSync(current);
  await told(host, "there is no such folder");
  relink("2", current);
  await soon(() => host.says("a")).toBe("two");
});
