import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { freshPath } from "../fixtures/home.js";
import { createHost, type ServeOptions } from "../index.js";
import { consoleLink } from "./serving.js";

async function serve(env: Record<string, string>, options: ServeOptions = {}) {
  const host = await createHost({ home: freshPath(), chain: ["templates"], env });
  onTestFinished(() => host.close());
  return host.serve({ port: 0, ...options });
}

it("puts no key in the link but the host's own", async () => {
  const { url, consoleUrl } = await serve({ EARTHCLOUD_API_KEYS: "a-key-that-the-operator-chose:Admin" });
  expect(consoleUrl).toBe(`${url}/`);
});

it("links to loopback when the server listens everywhere", () => {
  expect(consoleLink("http://0.0.0.0:80", "a+b")).toBe("http://127.0.0.1:80/#token=a%2Bb");
  expect(consoleLink("https://[::]:443", undefined)).toBe("https://[::1]:443/");
});

it.each([
  [{ CONSTELLATION_DASHBOARD_ENABLED: "false" }, {}, 404],
  [{ CONSTELLATION_DASHBOARD_ENABLED: "false", EARTHCLOUD_DASHBOARD_ENABLED: "true" }, {}, 200],
  [{ EARTHCLOUD_DASHBOARD_ENABLED: "true" }, { console: false }, 404],
])("with %j and %j answers %i", async (env, options, status) => {
  const { url, consoleUrl } = await serve(env, { keys: false, ...options });
  expect((await fetch(url)).status).toBe(status);
  expect(consoleUrl !== undefined).toBe(status === 200);
});

it("names the variable that is neither true nor false", async () => {
  await expect(serve({ EARTHCLOUD_DASHBOARD_ENABLED: "/etc" })).rejects.toThrow(
    "'console' (EARTHCLOUD_DASHBOARD_ENABLED) must be true or false.",
  );
});

it("serves on `npm start`, on a free port when 8080 is taken, and prints a link that works", async () => {
  const holder = createServer().listen(8080, "127.0.0.1");
  // If something else has the port, it is just as taken.
  await once(holder, "listening").catch(() => {});
  const start = fileURLToPath(new URL("../../../../scripts/start.js", import.meta.url));
  const child = spawn(process.execPath, [start], {
    env: { PATH: process.env.PATH, EARTHCLOUD_HOME: freshPath(), EARTHCLOUD_CHAIN: "templates" },
  });
  onTestFinished(() => {
    child.kill("SIGKILL");
    holder.close();
  });
  const [printed] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  const link = new URL(/^Console: (\S+)$/m.exec(String(printed))![1]!);
  expect(link.port).not.toBe("8080");
  expect(await (await fetch(link)).text()).toContain("<title>EarthCloud</title>");
  const headers = { authorization: `Bearer ${link.hash.replace("#token=", "")}` };
  expect((await fetch(new URL("/v1/trails", link), { headers })).status).toBe(200);
});
