import { get } from "node:http";
import { implementAgent } from "@earthcloud/agent";
import { Realize } from "@earthcloud/contracts";
import { run, suspend, until } from "effection";
import { expect, it, vi } from "vitest";
import { type HttpOptions, parseApiKeys, useHttpServer } from "./index.js";

const keys = parseApiKeys("a:admin, e:Execute,with:colon:ReadOnly");
const body = JSON.stringify({ glyphir_block: { glyphir_id: "g" }, target_langs: ["en"] });

function serving(options: Partial<HttpOptions>, use: (url: string) => Promise<void>, realize?: any) {
  return run(function* () {
    if (realize) yield* implementAgent(Realize, { realize }).install();
    yield* until(use((yield* useHttpServer({ port: 0, keys, logLevel: "silent", ...options })).url));
  });
}

const post = (url: string, key: string, init = {}) =>
  fetch(url, {
    method: "POST",
    headers: { authorization: `Bearer ${key}`, "content-type": "application/json" },
    body,
    ...init,
  });

it("[HTTP-4] wants a key whose role allows the method", () =>
  serving({}, async (url) => {
    const statuses = [
      await fetch(`${url}/v1/trails`),
      await fetch(`${url}/%761/trails`),
      await post(`${url}/v1/realize`, "wrong"),
      await post(`${url}/v1/realize`, "with:colon"),
      await post(`${url}/v1/payloads`, "e", { method: "DELETE" }),
      await post(`${url}/v1/nothing`, "a"),
      await fetch(`${url}/openapi.json`),
      await fetch(`${url}/health/ready`),
    ].map(({ status }) => status);
    expect(statuses).toEqual([401, 401, 401, 403, 403, 404, 200, 503]);
  }));

it("refuses malformed keys without showing them", () => {
  expect(() => parseApiKeys("a:Admin,secret")).toThrow(/^API key 2 must be written key:Role(?!.*secret)/);
});

it("without keys, serves only loopback callers of its own origin", async () => {
  await expect(serving({ keys: false, host: "0.0.0.0" }, async () => {})).rejects.toThrow("loopback only");
  await serving({ keys: false }, async (url) => {
    const status = (headers: Record<string, string>) =>
      new Promise((resolve) =>
        get(`${url}/openapi.json`, { headers }, (answer) => resolve(answer.resume().statusCode)),
      );
    const answers = [{ origin: url }, { origin: "https://example.com" }, { host: "example.com" }].map((h) =>
      status(h as never),
    );
    expect(await Promise.all(answers)).toEqual([200, 403, 403]);
  });
});

it("reports its own failure to the operator, hides it from the caller, and goes on", async () => {
  const onError = vi.fn();
  await serving(
    { onError },
    async (url) => {
      for (const _ of [1, 2]) {
        const answer = await post(`${url}/v1/realize`, "e");
        expect([answer.status, await answer.text()]).toEqual([500, expect.not.stringContaining("secret")]);
      }
    },
    function* () {
      throw new Error("secret");
    },
  );
  expect(onError).toHaveBeenCalledWith(new Error("secret"));
});

it("stops working for a caller who has left", async () => {
  const leave = new AbortController();
  const stopped = vi.fn();
  await serving(
    {},
    async (url) => {
      await expect(post(`${url}/v1/realize`, "e", { signal: leave.signal })).rejects.toThrow();
      await vi.waitFor(() => expect(stopped).toHaveBeenCalled(), 30_000);
    },
    function* () {
      try {
        leave.abort();
        yield* suspend();
      } finally {
        stopped();
      }
    },
  );
});
