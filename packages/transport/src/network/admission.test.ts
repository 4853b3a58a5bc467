import { createServer } from "node:net";
import { inspect } from "node:util";
import { scoped } from "effection";
import { describe, expect, test } from "vitest";
import { echo, outcome } from "../compliance/harness.js";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { installRemoteAgent } from "../index.js";
import { isLoopback } from "./admission.js";
import type { DialOptions } from "./dial.js";
import { makeCertificate } from "./fixtures/certificate.js";
import { ask, scenario, TOKEN, useServer } from "./fixtures/peers.js";
import { wires } from "./fixtures/wires.js";

describe.each(wires)("$name", ({ listen, dial, opening, accepted, scheme }) => {
  const serve = (options = {}) => listen(complianceAgent, { port: 0, token: TOKEN, ...options });
  const refusal = function* (options: DialOptions) {
    return String(yield* outcome(scoped(dial(options))));
  };
  const roundTrip = (options: DialOptions) =>
    scoped(function* () {
      yield* installRemoteAgent(Compliance, dial(options));
      return yield* echo("tide");
    });
  const status = (url: string, headers: object) =>
    scoped(function* () {
      return (yield* ask(url, "GET", { ...opening, ...headers })).status;
    });

  scenario("[WIRE-46] weakness 10, no authentication: the token is wanted, as a header or in the URL", function* () {
    const { url } = yield* serve();
    expect(yield* roundTrip({ url, token: TOKEN })).toBe("tide");
    expect(yield* roundTrip({ url: `${url}?token=${TOKEN}` })).toBe("tide");
    expect(yield* roundTrip({ url: `${url}/a/?token=${encodeURIComponent(TOKEN)}` })).toBe("tide");
    for (const token of [undefined, TOKEN.slice(1), `${TOKEN}x`]) {
      expect(yield* refusal({ url, token })).toContain("HTTP 401, the token is missing or wrong");
    }
  });

  scenario("no error holds a token", function* () {
    const live = (yield* serve()).url;
    const rude = `${scheme}://${yield* useServer(createServer((socket) => socket.destroy()))}`;
    const errors = [];
    for (const url of [live, rude]) {
      errors.push(yield* outcome(dial({ url, token: "hush" })()), yield* outcome(dial({ url: `${url}?token=hush` })()));
    }
    for (const options of [{ url: "?token=hush" }, { url: live, token: "hush\n" }]) {
      errors.push(yield* outcome(scoped(() => dial(options)())));
    }
    errors.push(yield* outcome(serve({ token: "hush hush" })));
    for (const error of errors) {
      expect(error).toBeInstanceOf(Error);
      expect(inspect(error, { depth: null })).not.toContain("hush");
    }
  });

  scenario("[WIRE-47] weakness 10, no Origin check: only listed pages connect, even with the token", function* () {
    const { url } = yield* serve({ origins: ["https://App.example/"] });
    const from = (origin: string) => status(url, { origin, authorization: `Bearer ${TOKEN}` });
    for (const origin of ["null", "http://app.example", "https://app.example.test"]) {
      expect(yield* from(origin)).toBe(403);
    }
    expect(yield* from("https://app.example")).toBe(accepted);
  });

  scenario("[WIRE-48] without a token, Host must name this machine, and no page is let in", function* () {
    const { url } = yield* serve({ token: false });
    for (const headers of [{ host: "tides.example" }, { host: "127.0.0.1.example" }, { origin: "http://localhost" }]) {
      expect(yield* status(url, headers)).toBe(403);
    }
    expect(yield* status(url, { host: "localhost:80" })).toBe(accepted);
  });

  scenario("weakness 10, no TLS: a certificate is checked, and a client's can be demanded", function* () {
    const [server, client] = [makeCertificate(), makeCertificate()];
    const { url } = yield* serve({ tls: server });
    expect(url).toMatch(`${scheme}s://127.0.0.1:`);
    expect(yield* roundTrip({ url, token: TOKEN, tls: { ca: server.cert } })).toBe("tide");
    expect(yield* refusal({ url, token: TOKEN })).toMatch(/self.signed/);

    const mutual = { ...(yield* serve({ tls: { ...server, ca: client.cert } })), token: TOKEN };
    expect(yield* roundTrip({ ...mutual, tls: { ...client, ca: server.cert } })).toBe("tide");
    for (const other of [{}, makeCertificate()]) {
      expect(yield* refusal({ ...mutual, tls: { ...other, ca: server.cert } })).toContain("Could not connect");
    }
  });

  scenario("bad options are refused by name", function* () {
    const port = Number(new URL((yield* serve()).url).port);
    for (const [options, complaint] of [
      [{ token: undefined }, "'token' is required"],
      [{ token: "" }, "'token' must be"],
      [{ token: false, host: "0.0.0.0" }, "needs a 'token'"],
      [{ port: 70_000 }, "'port'"],
      [{ port }, "EADDRINUSE"],
      [{ origins: ["*"] }, "'origins[0]'"],
      [{ heartbeatMs: 0 }, "'heartbeatMs'"],
      [{ tls: { cert: "cert.pem", key: "key.pem" } }, "'tls' needs a PEM"],
    ] as const) {
      expect(String(yield* outcome(serve(options)))).toContain(complaint);
    }
    expect(() => dial({ url: `${scheme}://127.0.0.1:${port}`, tls: {} })).toThrow("'tls' needs");
  });

  scenario("a client beyond the limit is told so", function* () {
    const options = { ...(yield* serve({ maxClients: 1 })), token: TOKEN };
    yield* dial(options)();
    expect(yield* refusal(options)).toContain("HTTP 503");
  });

  scenario("a server that never answers is given up on", function* () {
    const url = `${scheme}://${yield* useServer(createServer())}`;
    expect(yield* refusal({ url, connectTimeoutMs: 20 })).toContain("no answer in 20 ms");
  });
});

test("loopback is told from what only looks like it", () => {
  const local = ["localhost", "127.8.0.1", "::1", "[::1]", "::ffff:127.0.0.1"];
  expect([...local, "", "::", "0.0.0.0", "128.0.0.1", "localhost.example"].filter(isLoopback)).toEqual(local);
});
