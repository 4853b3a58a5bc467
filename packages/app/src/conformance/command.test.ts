import { afterAll, afterEach, expect, it, vi } from "vitest";
import { main } from "../cli/index.js";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";
import { answering, asking } from "./fixtures/faults.js";
import { listen, proxy } from "./fixtures/proxy.js";

const home = freshPath();
const host = await createHost({ home, env: {} });
const { url, key = "" } = await host.serve({ port: 0, console: false });
afterAll(() => host.close());
afterEach(() => vi.unstubAllEnvs());
process.stdout.setMaxListeners(100);

async function conformance(args: string[], env: Record<string, string> = {}) {
  const [out, err] = [[], []] as [string[], string[]];
  const spies = [
    vi.spyOn(console, "log").mockImplementation((line) => out.push(line)),
    vi.spyOn(console, "error").mockImplementation((line) => err.push(line)),
  ];
  for (const [name, value] of Object.entries({ EARTHCLOUD_HOME: home, EARTHCLOUD_TOKEN: "", ...env }))
    vi.stubEnv(name, value);
  const code = await main(["conformance", ...args]);
  for (const spy of spies) spy.mockRestore();
  return { code, out: out.join("\n"), err: err.join("\n") };
}

it("says what it will write, and prints a line for each rule", async () => {
  const { code, out, err } = await conformance([`${url}/v1/`, "--only", "trail-7,TRAIL-1", "HTTP-1"]);
  expect(code).toBe(0);
  expect(err).toContain("erases only payloads that it wrote");
  expect(out).toMatch(
    /^pass +HTTP-1 .*\npass +TRAIL-1 .*\nskip +TRAIL-7 .*\n +Not visible.*\n\n2 passed, 0 failed, 1 skipped/,
  );
});

it("takes the key from the flag, else the variable, else the data folder", async () => {
  const codeOf = async (flags: string[], env = {}) =>
    (await conformance([url, ...flags, "--only", "TRAIL-11"], env)).code;
  expect(await codeOf(["--token", key], { EARTHCLOUD_TOKEN: "wrong" })).toBe(0);
  expect(await codeOf([], { EARTHCLOUD_TOKEN: key, EARTHCLOUD_HOME: freshPath() })).toBe(0);
  expect(await codeOf([], { EARTHCLOUD_TOKEN: "wrong" })).toBe(1);
  expect(await codeOf([], { EARTHCLOUD_HOME: freshPath() })).toBe(1);
  expect(await codeOf(["--no-token"])).toBe(1);
});

it("skips the rules on keys for a loopback server that has none, and passes nothing on skips alone", async () => {
  const open = await proxy(
    url,
    asking(/./, ({ headers }) => Object.assign(headers, { authorization: `Bearer ${key}` })),
  );
  expect(await conformance([open, "--no-token", "--only", "HTTP-1", "HTTP-6"])).toMatchObject({ code: 0 });
  expect(await conformance([open, "--no-token", "--only", "HTTP-1"])).toMatchObject({ code: 1 });
});

it("prints neither the server's escapes nor the key", async () => {
  const root = `\u001b[2J\u009b2J\u202e\npass ${key}`;
  const hostile = await proxy(
    url,
    answering(/checkpoint/, ({ checkpoint }) => Object.assign(checkpoint, { root })),
  );
  for (const flags of [[], ["--json"]]) {
    const { code, out } = await conformance([hostile, ...flags, "--only", "TRAIL-11"]);
    expect(code).toBe(1);
    expect(out).toContain("[key]");
    expect(out).not.toMatch(/(?!\n)\p{C}|^pass/mu);
  }
});

it.each<[string, Parameters<typeof listen>[0], RegExp]>([
  ["answers everything with an empty 200", (_, response) => response.end(), /no checkpoint and no block/],
  ["answers everything with {}", (_, response) => response.end("{}"), /no checkpoint and no block/],
  ["hangs up", ({ socket }) => socket.destroy(), /got no answer/],
  ["floods", (_, response) => response.write(Buffer.alloc(9 * 2 ** 20, " ")), /at most 8388608 bytes/],
])("does not pass a server that %s", async (_, listener, says) => {
  const { code, out } = await conformance([await listen(listener), "--json"]);
  expect([code, JSON.parse(out)]).toMatchObject([1, { ok: false, problem: expect.stringMatching(says) }]);
});

it("gives up on a server that never begins, or never ends, its answer", async () => {
  for (const hanging of [await listen(() => {}), await listen((_, response) => response.write("{"))])
    expect(await conformance([hanging, "--timeout", "0.1"])).toMatchObject({
      code: 1,
      out: expect.stringContaining("not answered in full within 100 ms"),
    });
});

it("stops when a server has gone", async () => {
  const { checkpoint } = await host.trail.checkpoint({});
  let requests = 0;
  const dying = await listen(({ socket }, response) =>
    ++requests === 1 ? response.end(JSON.stringify({ checkpoint })) : socket.destroy(),
  );
  expect(await conformance([dying])).toMatchObject({
    code: 1,
    out: expect.stringMatching(/3 failed.*stopped answering/),
  });
});

it("does not follow a redirect", async () => {
  const reached = vi.fn((_, response) => response.end());
  const location = await listen(reached);
  const redirecting = await listen((_, response) => response.writeHead(307, { location }).end());
  expect(await conformance([redirecting])).toMatchObject({ code: 1, out: expect.stringContaining("redirects to") });
  expect(reached).not.toHaveBeenCalled();
});

it.each([
  [["nowhere"], "http://"],
  [[url.replace("//", "//user:secret@")], "no user, password"],
  [[url, "--only", "HTTP-99"], 'no rule "HTTP-99"'],
  [[url, "--timeout", "soon"], "timeout"],
  [[url, "--token", "a secret"], "token"],
])("refuses bad arguments %#, before it sends anything", async (args, says) => {
  const { code, err } = await conformance(args);
  expect([code, err]).toEqual([1, expect.stringContaining(says)]);
  expect(err).not.toMatch(/secret|Checking/);
});
