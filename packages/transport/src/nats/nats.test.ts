import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import {
  agent,
  bindAgent,
  dispatch,
  implementAgent,
  installCrossBoundaryMiddleware,
  invoke,
  operation,
} from "@earthcloud/agent";
import { connect } from "@nats-io/transport-node";
import { all, run, scoped, sleep, spawn, suspend, type Task, until, withResolvers } from "effection";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { freePort, lacks, type Server, startNats } from "../../../../scripts/servers.js";
import { echo, hold, outcome } from "../compliance/harness.js";
import { Compliance, complianceAgent, transportComplianceSuite } from "../compliance/index.js";
import { installRemoteAgent } from "../index.js";
import { makeCertificate } from "../network/fixtures/certificate.js";
import { createJoiner, piecesOf } from "./frames.js";
import { natsTransport, useNatsAgent } from "./index.js";

const Who = agent("who", { is: operation<unknown, unknown>() });
const named = (name) =>
  implementAgent(Who, {
    *is() {
      return name;
    },
  });
const ask = () => invoke(Who.is(null));

async function own(...flags: string[]) {
  const server = await startNats(...flags);
  onTestFinished(server.close);
  return server;
}

function* pair(options, worker = {}) {
  yield* useNatsAgent(complianceAgent, { drainMs: 0, ...options, ...worker });
  yield* installRemoteAgent(Compliance, natsTransport(options));
}

test("a message that has lost a piece is dropped, and the next one is whole", () => {
  const pieces = [...piecesOf(Buffer.from("潮".repeat(10)), 19)];
  const join = createJoiner(1024);
  expect([pieces[0], pieces[2], pieces[0], ...pieces].map(join)).toEqual([...Array(5), "潮".repeat(10)]);
});

test.each([
  [{ url: "http://me:hunter2@127.0.0.1" }, "'url'"],
  [{ url: "nats://me:12/hunter2@127.0.0.1" }, "'url'"],
  [{ url: "nats://me:hunter2%@127.0.0.1" }, "'url'"],
  [{ url: "nats://hunter2@127.0.0.1", token: "hunter2" }, "'token'"],
  [{ prefix: "a.>" }, "'prefix'"],
  [{ attempts: 0 }, "'attempts'"],
  [{ once: "pay" as never }, "'once'"],
])("%j is refused by name", (options, field) => {
  const make = () => natsTransport({ url: "nats://127.0.0.1", ...options });
  expect(make).toThrow(field);
  expect(make).not.toThrow("hunter2");
});

describe.skipIf(lacks("nats-server"))("on a real server", () => {
  let server: Server;
  beforeAll(async () => {
    server = await startNats();
  });
  afterAll(() => server.close());
  const fresh = () => ({ url: server.url, prefix: crypto.randomUUID(), graceMs: 200 });

  let workers: Task<void>;
  transportComplianceSuite(
    "NATS",
    (declaration, handlers) =>
      function* () {
        const [options, ready] = [fresh(), withResolvers<void>()];
        workers = yield* spawn(function* () {
          for (const _ of [1, 2])
            yield* useNatsAgent(implementAgent(declaration, handlers), { ...options, drainMs: 0 });
          ready.resolve();
          yield* suspend();
        });
        yield* ready.operation;
        return yield* natsTransport(options)();
      },
    { kill: () => workers.halt() },
  );

  test("workers share the calls, and another prefix gets none", () =>
    run(function* () {
      const options = fresh();
      for (const name of ["a", "b"]) yield* useNatsAgent(named(name), options);
      yield* useNatsAgent(named("stranger"), fresh());
      yield* installRemoteAgent(Who, natsTransport(options));
      expect(new Set(yield* all(Array.from({ length: 60 }, ask)))).toEqual(new Set(["a", "b"]));
    }));

  test("with no worker a call fails and says so, and a worker that comes within the grace takes it", () =>
    run(function* () {
      const options = fresh();
      const none = yield* outcome(installRemoteAgent(Who, natsTransport(options)));
      expect(String(none)).toContain("No worker serves agent 'who'");
      const late = yield* spawn(function* () {
        yield* installRemoteAgent(Who, natsTransport({ ...options, graceMs: 60_000 }));
        return yield* ask();
      });
      yield* sleep(150);
      yield* useNatsAgent(named("late"), options);
      expect(yield* late).toBe("late");
    }));

  test("middleware binds the worker", () =>
    run(function* () {
      const options = fresh();
      yield* bindAgent("disk", function* () {
        return "wiped";
      });
      yield* useNatsAgent(implementAgent(Who, { is: () => dispatch("disk.wipe") }), options);
      yield* installRemoteAgent(Who, natsTransport(options));
      expect(yield* ask()).toBe("wiped");
      yield* scoped(function* () {
        const op = (id, expr) => ({ tisyn: "eval", id, data: { tisyn: "quote", expr } });
        const [e, d] = ["e", "d"].map((name) => ({ tisyn: "ref", name }));
        const refusal = op("and", { a: op("eq", { a: e, b: "disk.wipe" }), b: op("throw", { message: "no" }) });
        const body = op("seq", { exprs: [refusal, { tisyn: "eval", id: "dispatch", data: [e, d] }] });
        yield* installCrossBoundaryMiddleware({ tisyn: "fn", params: ["e", "d"], body });
        expect(String(yield* outcome(ask()))).toBe("ExplicitThrow: no");
      });
    }));

  test("fields that the transport does not know go on the wire", () =>
    run(function* () {
      const options = fresh();
      const tap = yield* until(connect({ servers: server.url }));
      onTestFinished(() => tap.close());
      const seen = tap.subscribe(`${options.prefix}.v1.who.worker.>`)[Symbol.asyncIterator]().next();
      yield* until(tap.flush());
      yield* useNatsAgent(named("a"), options);
      yield* installRemoteAgent(Who, function* () {
        const { send, receive } = yield* natsTransport(options)();
        return { receive, send: (message) => send({ ...message, extra: "kept" } as never) };
      });
      expect((yield* until(seen)).value.string()).toContain('"extra":"kept"');
    }));

  test("a message over the worker's own limit fails only its call", () =>
    run(function* () {
      yield* pair(fresh(), { maxMessageBytes: 2000 });
      expect(String(yield* outcome(echo("x".repeat(3_000_000))))).toContain("over 2000 bytes");
      expect(yield* echo(1)).toBe(1);
    }));

  test("calls beyond a worker's concurrency wait their turn", () =>
    run(function* () {
      const options = fresh();
      let [now, most] = [0, 0];
      function* is() {
        most = Math.max(most, ++now);
        yield* sleep(10);
        return now--;
      }
      yield* useNatsAgent(implementAgent(Who, { is }), { ...options, concurrency: 2 });
      yield* installRemoteAgent(Who, natsTransport({ ...options, attempts: 1 }));
      expect(yield* all(Array.from({ length: 6 }, ask))).toHaveLength(6);
      expect(most).toBeLessThanOrEqual(2);
    }));

  test("a cancelled call, and one whose host has gone, give their place back", () =>
    run(function* () {
      const options = fresh();
      yield* pair(options, { concurrency: 1 });
      yield* (yield* hold()).call.halt();
      const key = yield* scoped(function* () {
        yield* installRemoteAgent(Compliance, function* () {
          const { send, receive } = yield* natsTransport(options)();
          return { receive, send: (message) => (message.method === "cancel" ? sleep(0) : send(message)) };
        });
        return (yield* hold()).key;
      });
      expect(yield* invoke(Compliance.stopped(key))).toBe(true);
    }));

  test("a call outlasts a restart of the server, and later ones are answered", async () => {
    const { url, kill, start } = await own();
    await run(function* () {
      yield* pair({ url });
      const { key, call } = yield* hold();
      yield* until(kill());
      const during = yield* spawn(() => echo("during"));
      yield* until(start());
      expect(yield* during).toBe("during");
      yield* invoke(Compliance.release(key));
      expect(yield* call).toBe(key);
    });
  });

  test("passwords, tokens and TLS work, and no error shows a credential", async () => {
    const { cert, key } = makeCertificate();
    const [certFile, keyFile] = [join(server.folder, "cert.pem"), join(server.folder, "key.pem")];
    writeFileSync(certFile, cert);
    writeFileSync(keyFile, key);
    const byPassword = (await own("--user", "me", "--pass", "hunter2/@")).port;
    const byToken = (await own("--auth", "hunter2", "--tls", "--tlscert", certFile, "--tlskey", keyFile)).port;
    const tryOut = (options) =>
      run(function* () {
        yield* pair(options);
        return yield* echo("in");
      }).catch((error) => inspect(error, { depth: 9 }));
    const tls = { ca: cert };
    expect(await tryOut({ url: `nats://me:hunter2%2F%40@127.0.0.1:${byPassword}` })).toBe("in");
    expect(await tryOut({ url: `tls://hunter2@127.0.0.1:${byToken}`, tls })).toBe("in");
    expect(await tryOut({ url: `nats://127.0.0.1:${byToken}`, token: "hunter2", tls })).toBe("in");
    for (const [options, why] of [
      [{ url: `nats://me:hunter2@127.0.0.1:${byPassword}` }, /Authorization/],
      [{ url: `tls://127.0.0.1:${byToken}`, token: "hunter22", tls }, /Authorization/],
      [{ url: `tls://hunter2@127.0.0.1:${byToken}` }, /self-signed/],
      [{ url: `tls://me:hunter2@127.0.0.1:${byPassword}` }, /'tls'/],
      [{ url: `nats://me:hunter2@127.0.0.1:${await freePort()}` }, /refused/],
    ] as const) {
      const said = await tryOut(options);
      expect(said).toMatch(why);
      expect(said).not.toContain("hunter2");
    }
  });

  test("a worker or a host that is denied its subjects says so", async () => {
    const file = join(server.folder, "strict.conf");
    writeFileSync(file, 'authorization { users: [{user: a, password: b, permissions: {subscribe: "ours.>"}}] }');
    const url = `nats://a:b@127.0.0.1:${(await own("-c", file)).port}`;
    const work = run(function* () {
      yield* useNatsAgent(named("a"), { url });
      yield* suspend();
    });
    await expect(work).rejects.toThrow("Permissions Violation");
    await expect(run(() => installRemoteAgent(Who, natsTransport({ url })))).rejects.toThrow("Permissions Violation");
  });
});
