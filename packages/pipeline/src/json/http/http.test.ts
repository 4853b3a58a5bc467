import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { runJson, serve, stage } from "../fixtures/harness.js";
import { checkHost } from "./hosts.js";
import { spliceIntoUrl } from "./splice.js";

const ok = (_, response) => response.end("plain");
const request = (config, inputs, options = { allowedHosts: "any" }) =>
  runJson([stage("get", "http_request", config)], inputs, options);
const failure = async (...args) => (await request(...args)).stages[0].error;

test("sends params, headers and a JSON body, and gives the envelope", async () => {
  const { url, seen } = await serve(ok);
  const config = {
    url: "{{input.base}}/u/{{input.x}}?q={{input.x}}",
    method: "post",
    params: { p: [1, "a&b"] },
    headers: { "X-N": 5 },
    body: { x: "{{input.x}}" },
  };
  const { result } = await request(config, { base: url, x: "../中?&#" });
  const escaped = "..%2F%E4%B8%AD%3F%26%23";
  const path = `/u/${escaped}?q=${escaped}&p=1&p=a%26b`;
  expect(seen).toMatchObject([
    {
      method: "POST",
      url: path,
      body: '{"x":"../中?&#"}',
      headers: { "x-n": "5", "content-type": "application/json" },
    },
  ]);
  expect(result).toEqual({
    status_code: 200,
    headers: expect.any(Object),
    body: "plain",
    elapsed_ms: expect.any(Number),
    success: true,
    url: url + path,
  });
});

test("a spliced value cannot change the host, climb the path or add a header", async () => {
  for (const value of ["@other.test", ".other.test", "0", "/a/../b"])
    expect(() => spliceIntoUrl(value, "http://api.test:8", "")).toThrow();
  expect(() => spliceIntoUrl(".other", "https://api.test", ".json")).toThrow();
  expect(spliceIntoUrl("other.test/", "https://", ".api.test")).toBe("other.test%2F");
  expect(spliceIntoUrl("/a b/c", "https://api.test", "")).toBe("/a%20b/c");
  const { url, seen } = await serve(ok);
  expect(await failure({ url, headers: { a: "b {{input.x}}" } }, { x: "\r\nadded: 1" })).toMatchObject({
    type: "ValidationError",
  });
  expect(seen).toEqual([]);
});

test.each([
  ["API.test", "https://api.test:9000/", true],
  ["api.test:443", "https://api.test/", true],
  ["api.test:443", "http://api.test/", false],
  ["*.api.test", "http://a.b.api.test/", true],
  ["*.api.test", "http://api.test/", false],
  ["*.api.test", "http://notapi.test/", false],
  ["api.test", "http://api.test@other.test/", false],
  ["[::1]:81", "http://[::1]:81/", true],
  ["api.test", "ftp://api.test/", false],
])("%s allows %s: %s", (entry, url, allowed) => {
  const check = expect(() => checkHost(new URL(url), [entry]));
  (allowed ? check.not : check).toThrow();
});

test("an unlisted host is never reached, by default or by a redirect, and credentials stay with their origin", async () => {
  const other = await serve(ok);
  const first = await serve((_, response) => response.writeHead(302, { location: other.url }).end());
  const config = {
    url: first.url,
    method: "POST",
    body: 1,
    headers: { Authorization: "a", "X-Api-Key": "k", Accept: "text/x" },
  };
  expect(await failure(config, {}, {})).toMatchObject({ type: "HostNotAllowedError" });
  expect(first.seen).toEqual([]);
  expect(await failure(config, {}, { allowedHosts: [first.host] })).toMatchObject({ type: "HostNotAllowedError" });
  expect((await failure({ ...config, follow_redirects: false })).message).toMatch(/HTTP 302/);
  expect(other.seen).toEqual([]);
  expect((await request(config, {}, { allowedHosts: [first.host, other.host] })).result.url).toBe(`${other.url}/`);
  expect(other.seen).toMatchObject([{ method: "GET", body: "", headers: { accept: "text/x" } }]);
  expect(Object.keys(other.seen[0].headers).join()).not.toMatch(/authorization|x-api-key/);
});

test("names each way of failing, with no secret in the message", async () => {
  const { url } = await serve(({ url: path, socket }, response) => {
    if (path === "/loop") response.writeHead(307, { location: "/loop" }).end();
    else if (path === "/drop") socket.destroy();
    else if (path === "/bomb")
      response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(11 << 20)));
    else if (path === "/stall") response.write("a start");
    else response.writeHead(404).end();
  });
  expect((await failure({ url: `${url}/loop` })).message).toMatch(/more than 10 times/);
  expect((await failure({ url: `${url}/drop` })).type).toBe("ConnectionError");
  expect((await failure({ url: `${url}/bomb` })).type).toBe("LimitError");
  expect(await failure({ url: `${url}/stall`, timeout: 0.05 })).toMatchObject({
    type: "TimeoutError",
    message: expect.stringMatching(/ 50 ms/),
  });
  expect((await failure({ url: `${url}/stall`, timeout: 301 })).message).toMatch(/ 301 ms/);
  const { error } = await request(
    { url: `${url}/{{secrets.K}}` },
    {},
    { allowedHosts: "any", secrets: { K: "hunter 2/" } },
  );
  expect(error).toContain(`HTTP 404 Not Found from GET ${url}/[secret]`);
  const hook = { allowedHosts: "any", secrets: { HOOK: `${url}/token?v=1` } };
  expect((await failure({ url: "{{secrets.HOOK}}" }, {}, hook)).message).toBe("HTTP 404 Not Found from GET [secret]");
});
