import { spawn as spawnProcess } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { dispatch } from "@earthcloud/agent";
import { createQueue, type Operation, run, spawn, until } from "effection";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { lacks, type Server, startNats } from "../../../../scripts/servers.js";
import { outcome } from "../compliance/harness.js";
import { installAgentTransport, ProgressContext } from "../index.js";
import { natsTransport } from "./index.js";

const WORKER = fileURLToPath(new URL("../../fixtures/nats-worker.js", import.meta.url));

describe.skipIf(lacks("nats-server")).concurrent("workers in processes of their own", () => {
  let server: Server;
  const children = new Map();
  beforeAll(async () => {
    server = await startNats();
  });
  afterAll(async () => {
    for (const child of children.values()) child.kill("SIGKILL");
    await server.close();
  });

  function* fleet(size: number, options = {}) {
    const prefix = crypto.randomUUID();
    const started = Array.from({ length: size }, () => spawnProcess(process.execPath, [WORKER, server.url, prefix]));
    for (const child of started) children.set(child.pid, child);
    yield* until(Promise.all(started.map((child) => once(child.stdout, "data"))));
    yield* installAgentTransport("lab", natsTransport({ url: server.url, prefix, ...options }));
  }

  /** Starts a call, and tells each worker that takes it up. */
  function* wait() {
    const pids = createQueue<unknown, never>();
    const call = yield* spawn(function* (): Operation<unknown> {
      yield* ProgressContext.set(({ value }) => pids.add(value));
      return yield* outcome(dispatch("lab.wait"));
    });
    function* holder() {
      return children.get((yield* pids.next()).value);
    }
    return { call, holder };
  }

  test("a call moves on from a worker that is killed, and from one that stays silent", () =>
    run(function* () {
      yield* fleet(3, { silenceMs: 4000 });
      const { call, holder } = yield* wait();
      (yield* holder()).kill("SIGKILL");
      (yield* holder()).kill("SIGSTOP");
      const last = yield* holder();
      last.kill("SIGUSR2");
      expect(yield* call).toBe(last.pid);
    }));

  test("an operation that must run once fails with its worker, and one that kills workers runs out of attempts", () =>
    run(function* () {
      yield* fleet(4, { once: ["wait"], attempts: 2 });
      const { call, holder } = yield* wait();
      (yield* holder()).kill("SIGKILL");
      expect(yield* call).toMatchObject({ code: "unavailable", message: expect.stringContaining("may have run") });
      expect(String(yield* outcome(dispatch("lab.crash")))).toContain("2 workers of agent 'lab' were lost");
      expect(children.has(yield* dispatch("lab.block", 0))).toBe(true);
    }));

  test("a worker that blocks its thread is not lost, and finishes its call after SIGTERM", () =>
    run(function* () {
      yield* fleet(1, { attempts: 1, graceMs: 200 });
      expect(children.has(yield* dispatch("lab.block", 3000))).toBe(true);
      const { call, holder } = yield* wait();
      const worker = yield* holder();
      const exited = once(worker, "exit");
      worker.kill("SIGTERM");
      yield* until(once(worker.stdout, "data"));
      expect(String(yield* outcome(dispatch("lab.block", 0)))).toContain("No worker serves");
      worker.kill("SIGUSR2");
      expect(yield* call).toBe(worker.pid);
      expect(yield* until(exited)).toEqual([0, null]);
    }));
});
