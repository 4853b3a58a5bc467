import { connect } from "node:net";
import { until } from "effection";
import { expect, it, vi } from "vitest";
import { ADMIN, read, serve } from "../fixtures/serve.js";

const eventually = (check: () => unknown) => vi.waitFor(check, 20_000);
const STREAM = "/v1/events/stream";

it("refuses work and streams beyond their bounds, answers probes, and frees the places of those who leave", async () => {
  const { send, hold, release, work } = await serve({ maxInFlight: 2, maxStreams: 1, health: { detail: true } });
  const leave = new AbortController();
  const [first] = [hold(), hold({ signal: leave.signal }).catch(() => {})];
  await eventually(() => expect(work.started).toBe(2));
  const refused = await hold();
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([429, "1"]);
  expect([(await send(STREAM, { signal: leave.signal })).status, (await send(STREAM)).status]).toEqual([200, 429]);
  const detail = async () => (await read(send("/health/detail")))[1];
  expect(await detail()).toMatchObject({ scheduler: { activeCount: 2 }, openStreams: 1 });
  leave.abort();
  await eventually(async () => expect(await detail()).toMatchObject({ scheduler: { activeCount: 1 }, openStreams: 0 }));
  release();
  expect([(await first).status, (await hold()).status, work.halted]).toEqual([200, 200, 1]);
});

it("frees the places of pipelined requests when their connection ends", async () => {
  const { url, send, work } = await serve({ health: { detail: true } });
  const body = '{"glyphir_block":{"glyphir_id":"g"},"target_langs":["en"]}';
  const head = `Host: x\r\nAuthorization: Bearer ${ADMIN}\r\nContent-Type: application/json\r\nContent-Length: ${body.length}`;
  const socket = connect(Number(new URL(url).port), "127.0.0.1");
  socket.write(`POST /v1/realize HTTP/1.1\r\n${head}\r\n\r\n${body}`.repeat(3));
  await eventually(() => expect(work.started).toBe(3));
  socket.destroy();
  await eventually(async () => expect((await read(send("/health/detail")))[1].scheduler.activeCount).toBe(0));
  expect(work.halted).toBe(3);
});

it("drains: streams end, probes and new work get 503, and running work finishes", async () => {
  const { send, hold, release, work, drain } = await serve();
  const [running, stream] = [hold(), await send(STREAM)];
  await eventually(() => expect(work.started).toBe(1));
  const drained = drain();
  expect(await stream.text()).toContain(": open");
  expect(await Promise.all(["", "/live", "/ready"].map((path) => read(send(`/health${path}`))))).toEqual([
    [503, { status: "draining" }],
    [200, { status: "alive" }],
    [503, { status: "not_ready" }],
  ]);
  expect(await read(hold())).toMatchObject([503, { error: "unavailable" }]);
  release();
  expect((await running).status).toBe(200);
  await drained;
});

it("cancels work that outlasts the drain, and says so to its caller", async () => {
  const { hold, work, drain } = await serve({ drainSeconds: 0.01 });
  const running = hold();
  await eventually(() => expect(work.started).toBe(1));
  await drain();
  expect([(await running).status, work.halted]).toEqual([503, 1]);
});

it("waits for an erasure whose caller has left", async () => {
  const leave = new AbortController();
  const steps: string[] = [];
  let finish = () => {};
  function* erase() {
    leave.abort();
    yield* until(new Promise<void>((resolve) => (finish = resolve)));
    steps.push("erased");
    return { erased: 0 };
  }
  const { send, drain, logged } = await serve({}, { erase });
  await expect(send("/v1/payloads?trail_id=t", { method: "DELETE", signal: leave.signal })).rejects.toThrow();
  await eventually(() => expect(logged().at(-1).status).toBe(499));
  const drained = drain().then(() => steps.push("drained"));
  await send("/health");
  finish();
  await drained;
  expect(steps).toEqual(["erased", "drained"]);
});

it("is ready while every check passes, and shows the detail only as configured", async () => {
  const model = vi.fn().mockResolvedValueOnce(true).mockReturnValueOnce(false).mockRejectedValue(new Error("down"));
  const { url } = await serve({ health: { detail: "public", checks: { model } } });
  expect(await read(fetch(`${url}/health`))).toEqual([200, { status: "ok" }]);
  expect(await read(fetch(`${url}/health/ready`))).toEqual([200, { status: "ready" }]);
  expect(await read(fetch(`${url}/health/ready`))).toEqual([503, { status: "not_ready" }]);
  expect((await read(fetch(`${url}/health/detail`)))[1].readinessChecks).toEqual({ trail: true, model: false });
  expect(await read(fetch(`${(await serve()).url}/health/detail`))).toMatchObject([404, { error: "NotFound" }]);
});
