import { once } from "node:events";
import { createServer } from "node:http";
import { expect, it, onTestFinished, vi } from "vitest";
import { freshPath } from "../../../fixtures/home.js";
import { ownApiKey } from "../../../host/api-keys.js";
import { command } from "../fixtures/pipeline.js";
import { Output } from "../output.js";
import { tokenFor } from "./connect.js";

async function answering(status, body) {
  const server = createServer((_, response) => response.writeHead(status).end(JSON.stringify(body)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  const stop = () => server.close().closeAllConnections();
  onTestFinished(stop);
  return { url: `http://127.0.0.1:${server.address().port}`, stop };
}

it("chooses the data folder's key for loopback addresses alone", async () => {
  const home = freshPath();
  const key = ownApiKey({ home });
  const env = { EARTHCLOUD_HOME: home, HOME: freshPath(), EARTHCLOUD_TOKEN: "", CONSTELLATION_TOKEN: "" };
  for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
  onTestFinished(() => vi.unstubAllEnvs());
  // This only chooses: nothing is sent.
  const chosen = async (host, flags = {}) => (await tokenFor(`http://${host}`, flags, new Output({}))).value;
  for (const host of ["LOCALHOST:1", "127.0.0.1", "[::1]:1"]) expect(await chosen(host)).toBe(key);
  for (const host of ["a.test", "localhost.a.test", "127.0.0.1.a.test"]) expect(await chosen(host)).toBeUndefined();
  expect(await chosen("localhost", { token: "given" })).toBe("given");
});

it("exits with 3 when nothing listens", async () => {
  const { url, stop } = await answering(200, {});
  stop();
  const { status, out } = await command(["-s", url, "pipeline", "server", "health", "-j"]);
  expect([status, JSON.parse(out)]).toEqual([3, expect.objectContaining({ success: false, code: "unreachable" })]);
});

it.each([
  [3, 503, { status: "draining" }, /is draining/],
  [3, 200, "a page", /not as EarthCloud/],
  [3, 200, {}, /not answer as EarthCloud/],
  [4, 403, { error: "Forbidden", message: "No" }, /No\. Give a key/],
  [2, 500, { error: "InternalError", message: "\u001b[2J\u009b" }, /\\u001b\[2J\\u009b/],
])("exits with %i after %i %j", async (code, answer, body, message) => {
  const { url } = await answering(answer, body);
  const { status, out, err } = await command(["pipeline", "server", "health", "-s", url, "-j"]);
  expect([status, JSON.parse(out).success, err]).toEqual([code, false, expect.stringMatching(message)]);
  expect(out.trim()).not.toMatch(/\p{Cc}/u);
});
