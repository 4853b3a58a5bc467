import { hash, X509Certificate } from "node:crypto";
import { Agent, request } from "node:https";
import { describe, expect, it } from "vitest";
import { type Identity, issue } from "../fixtures/authority.js";
import { ADMIN, bearer, READER, read, serve } from "../fixtures/serve.js";
import { parseApiKeys } from "../index.js";

const ca = issue("Test CA");
const { cert, key } = issue("server", ca);
const event = JSON.stringify({ trail_event: { type: "note" }, writer: { kind: "key", id: "claimed" } });

describe("TLS", () => {
  const append = (url: string, who?: Identity, headers = {}, agent: Agent | false = false) =>
    new Promise((resolve, reject) =>
      request(
        `${url}/v1/trails/t/events`,
        { method: "POST", ca: ca.cert, ...who, agent, headers: { "content-type": "application/json", ...headers } },
        (answer) => answer.resume().on("end", () => resolve(answer.statusCode)),
      )
        .on("error", reject)
        .end(event),
    );

  it("takes a certificate that the CA signed in place of a key, with the role of its name", async () => {
    const { url, appended } = await serve({
      tls: { cert, key, ca: ca.cert, roles: { app: "Execute", audit: "ReadOnly" } },
    });
    const app = issue("app", ca);
    const statuses = [
      await append(url, app),
      await append(url, undefined, bearer()),
      await append(url, issue("audit", ca)),
      await append(url, issue("unlisted", ca)),
      await append(url, issue("app", issue("Other CA"))),
      await append(url, issue("app", ca, 2002)),
      await append(url, app, bearer("wrong")),
      await append(url),
    ];
    expect(statuses).toEqual([200, 200, 403, 401, 401, 401, 401, 401]);
    expect(appended.map(({ writer }) => writer)).toEqual([
      { kind: "certificate", id: hash("sha256", new X509Certificate(app.cert).raw), subject: "app" },
      { kind: "key", id: expect.stringMatching(/^[0-9a-f]{32}$/) },
    ]);
  });

  it("gives a resumed session what its first connection had", async () => {
    const { url } = await serve({ tls: { cert, key, ca: ca.cert } });
    const [agent, app] = [new Agent({ keepAlive: false }), issue("anyone", ca)];
    const statuses = [];
    for (const who of [undefined, undefined, app, app]) statuses.push(await append(url, who, {}, agent));
    expect(statuses).toEqual([401, 401, 200, 200]);
  });

  it("takes no certificate without a CA", async () => {
    const { url } = await serve({ tls: { cert, key } });
    expect([await append(url, issue("app", ca)), await append(url, undefined, bearer())]).toEqual([401, 200]);
  });
});

it("gives a key the same fingerprint on every host, and no writer to a caller without one", async () => {
  const writers = [];
  for (const keys of [{ [ADMIN]: "Admin" }, { other: "Admin", [ADMIN]: "Execute" }, false] as const) {
    const { send, appended } = await serve({ keys: keys as never });
    await send("/v1/trails/t/events", { method: "POST", body: event });
    writers.push(appended[0].writer);
  }
  expect(writers).toEqual([{ kind: "key", id: expect.any(String) }, writers[0], undefined]);
  expect(hash("sha256", ADMIN)).not.toContain(writers[0].id);
});

it("warns of a short key without showing it, and refuses one with two roles", async () => {
  const { logged, lines } = await serve({ keys: { [ADMIN]: "Admin", tiny: "Admin" }, logLevel: "warn" });
  expect(logged()).toMatchObject([{ level: "warn", key: 2 }]);
  expect(lines.join()).not.toContain("tiny");
  expect(() => parseApiKeys("a:Admin,a:ReadOnly")).toThrow("API key 2");
});

describe("CORS", () => {
  const origin = "https://app.example";
  const allowed = (answer: Response) => answer.headers.get("access-control-allow-origin");

  it("answers preflights without a key or a token, and marks refusals and streams", async () => {
    const { url, send, logged } = await serve({
      cors: { allowedOrigins: [`${origin}/`, "http://plain.example"] },
      rateLimit: { burst: 3, requestsPerMinute: 1 },
    });
    const preflight = await fetch(`${url}/v1/payloads`, {
      method: "OPTIONS",
      headers: { origin, "access-control-request-method": "DELETE" },
    });
    expect([preflight.status, Object.fromEntries(preflight.headers)]).toMatchObject([
      204,
      {
        "access-control-allow-origin": origin,
        "access-control-allow-methods": "GET, POST, PUT, DELETE, OPTIONS",
        "access-control-allow-headers": expect.stringContaining("Authorization, Last-Event-ID, X-Request-ID"),
        "access-control-max-age": "3600",
      },
    ]);
    const answers = [
      await send("/v1/events/stream", { headers: { origin } }),
      await fetch(`${url}/v1/trails`, { headers: { origin } }),
      await send("/v1/trails", { headers: { origin: "http://plain.example" } }),
      await send("/v1/trails", { headers: { origin } }),
    ];
    expect(answers.map((answer) => [answer.status, allowed(answer)])).toEqual([
      [200, origin],
      [401, origin],
      [200, null],
      [429, origin],
    ]);
    expect(answers[3]?.headers.get("access-control-expose-headers")).toContain("Retry-After");
    expect(logged()[0].msg).toContain("CORS origin 2 is skipped");
  });

  it("lets a listed origin, and no other, call a server without keys", async () => {
    const { send } = await serve({ keys: false, cors: { allowedOrigins: [origin] } });
    expect((await send("/v1/trails", { headers: { origin } })).status).toBe(200);
    expect((await send("/v1/trails", { headers: { origin: "https://other.example" } })).status).toBe(403);
  });
});

it("chooses the error's envelope by path, and puts the request's id on both", async () => {
  const { url, send } = await serve();
  const headers = { "x-request-id": "req-1" };
  const text = expect.any(String);
  expect(await read(fetch(`${url}/v1/trails`, { headers }))).toEqual([
    401,
    { error: "unauthorized", error_description: text, requestId: "req-1" },
  ]);
  expect(await read(send("/compile", { method: "PUT", headers: { ...headers, ...bearer(READER) } }))).toEqual([
    403,
    { error: "Forbidden", message: "A key with the role ReadOnly may not use PUT.", requestId: "req-1" },
  ]);
  for (const id of ["a".repeat(129), 'a "b" <c>']) {
    const answer = await send("/v1/%zz", { headers: { "x-request-id": id } });
    const requestId = answer.headers.get("x-request-id");
    expect(requestId).toMatch(/^[0-9a-f-]{36}$/);
    expect(await read(answer)).toEqual([400, { error: "invalid_request", error_description: text, requestId }]);
  }
  const wrong = await send("/v1/turn");
  expect([wrong.status, wrong.headers.get("allow")]).toEqual([405, "POST"]);
  expect((await send(`/v1/trails?cursor=${"a".repeat(20_000)}`)).status).toBe(431);
});

it("opens to callers without a key exactly the routes that OpenAPI calls public, in the listed statuses", async () => {
  const { url } = await serve({ health: { detail: true } });
  const [, { paths }] = await read(fetch(`${url}/openapi.json`));
  expect(Object.keys(paths)).toEqual(expect.arrayContaining(["/openapi.json", "/health/detail", "/v1/turn"]));
  for (const [path, methods] of Object.entries<object>(paths))
    for (const [method, { security, responses }] of Object.entries(methods)) {
      const answer = await fetch(url + path.replace(/[{}]/g, ""), { method: method.toUpperCase() });
      expect([path, answer.status]).toEqual([path, security ? 200 : 401]);
      expect(responses[answer.status].content).toHaveProperty([answer.headers.get("content-type")?.split(";")[0]]);
    }
});

it.each([
  [{ keys: {} }, "'keys'"],
  [{ keys: undefined }, "'keys'"],
  [{ keys: { secret: "Boss" } }, "'keys'"],
  [{ keys: { "": "Admin" } }, "'keys'"],
  [{ port: 1.5 }, "'port' must be a whole number from 0 to 65535."],
  [{ rateLimit: { burst: 0 } }, "'rateLimit.burst' must be a whole number from 1"],
  [{ rateLimit: { rpm: 5 } }, "'rateLimit.rpm' is not an option"],
  [{ redisUrl: "http://user:secret@127.0.0.1" }, "'redisUrl'"],
  [{ trustedProxies: ["10.0.0.0/33"] }, "'trustedProxies'"],
  [{ cors: { allowedOrigins: ["*"], allowCredentials: true } }, "'cors.allowCredentials'"],
  [{ cors: { allowedOrigins: ["*"] }, keys: false }, "without keys"],
  [{ tls: { cert } }, "'tls.key'"],
  [{ tls: { cert, key: ca.key } }, "'tls.key'"],
  [{ tls: { cert, key, ca: "secret" } }, "'tls.ca'"],
  [{ tls: { cert, key, ca: ca.cert, roles: { app: "Boss" } } }, "'tls.roles'"],
  [{ logLevel: "loud" }, "'logLevel'"],
])("does not start with bad setting %#", async (options, named) => {
  const { message } = await serve(options as never).then(
    () => new Error("started"),
    (error) => error,
  );
  expect(message).toContain(named);
  expect(message).not.toContain("secret");
});
