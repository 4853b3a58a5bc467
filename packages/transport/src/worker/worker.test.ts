import { once } from "node:events";
import { MessageChannel, Worker } from "node:worker_threads";
import { invoke } from "@earthcloud/agent";
import { initializeRequest } from "@earthcloud/protocol";
import { run } from "effection";
import { expect, onTestFinished, test } from "vitest";
import { echo, outcome } from "../compliance/harness.js";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { installRemoteAgent } from "../index.js";
import { serveWorker, workerTransport } from "./index.js";

const url = new URL("../../fixtures/compliance-worker.js", import.meta.url);
const inline = (source) => new URL(`data:text/javascript,${encodeURIComponent(source)}`);

test("a worker that exits is started again", () =>
  run(function* () {
    yield* installRemoteAgent(Compliance, workerTransport({ url: url.href }), { reconnectWaitMs: 60_000 });
    expect(((yield* outcome(invoke(Compliance.exit(7)))) as any).cause.message).toContain("code 7");
    expect(yield* echo("back")).toBe("back");
  }));

test.each([
  ["no-such-worker.js", 60_000, "no-such-worker.js"],
  [inline("import { workerData } from 'node:worker_threads'; throw new Error(workerData)"), 60_000, "failed: given"],
  [inline("for (;;);"), 50, "no answer to initialize"],
])("a worker that cannot start says why: %s", (url, handshakeTimeoutMs, why) => {
  const factory = workerTransport({ url, data: "given" });
  return expect(run(() => installRemoteAgent(Compliance, factory, { handshakeTimeoutMs }))).rejects.toThrow(why);
});

test("serveWorker refuses to run outside a worker", () =>
  expect(run(() => serveWorker(complianceAgent))).rejects.toThrow("worker thread"));

test("[WIRE-58] a scripted Tisyn host finds its envelope: open, init, send, response, request, ack, close", async () => {
  const worker = new Worker(url);
  onTestFinished(async () => void (await worker.terminate()));
  const next = async (port) => (await once(port, "message"))[0];
  expect(await next(worker)).toEqual({ type: "open" });
  const { port1, port2: response } = new MessageChannel();
  const value = initializeRequest(1, { protocolVersion: "1.0", agentId: "compliance", capabilities: { methods: [] } });
  worker.postMessage({ type: "init" });
  worker.postMessage({ type: "send", value, response }, [response]);
  const [receipt, request] = await Promise.all([next(port1), next(worker)]);
  port1.postMessage({ type: "ack" });
  expect(receipt).toEqual({ type: "response", result: { ok: true } });
  expect(request).toMatchObject({ type: "request", value: { id: 1, result: { protocolVersion: "1.0" } } });
  request.response.postMessage(receipt);
  expect(await next(request.response)).toEqual({ type: "ack" });
  worker.postMessage({ type: "close" });
  expect(await next(worker)).toEqual({ type: "close", result: { ok: true } });
});
