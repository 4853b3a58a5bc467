// Calls a second of an echo operation over WebSocket, beside a bare `ws` echo of the same payload as JSON.
// Both ends of both run in this process, in alternating rounds, and are timed by its CPU time.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { agent, implementAgent, invoke, operation } from "@earthcloud/agent";
import { all, type Operation, run, until } from "effection";
import { WebSocket, WebSocketServer } from "ws";
import { installRemoteAgent } from "../src/index.js";
import { useWebSocketAgent, websocketTransport } from "../src/websocket/index.js";

const Echo = agent("echo", { say: operation<unknown, unknown>() });
const PAYLOAD = { text: "What is the height of the tide at Brest?" };
const ROUNDS = 7;
const CALLS = 6400;
const HEAP_CALLS = Number(process.env.HEAP_CALLS ?? 128_000);
const TARGET = 0.25;

const server = new WebSocketServer({ host: "127.0.0.1", port: 0 });
server.on("connection", (ws) => ws.on("message", (data) => ws.send(JSON.stringify(JSON.parse(data.toString())))));
await once(server, "listening");
const client = new WebSocket(`ws://127.0.0.1:${(server.address() as AddressInfo).port}`);
await once(client, "open");

function bare(inFlight: number): Operation<void> {
  let [sent, answered] = [0, 0];
  const send = (): void => client.send(JSON.stringify({ id: sent++, value: PAYLOAD }));
  return until(
    new Promise<void>((resolve) => {
      client.removeAllListeners("message").on("message", (data) => {
        JSON.parse(data.toString());
        if (++answered === CALLS) resolve();
        else if (sent < CALLS) send();
      });
      while (sent < inFlight) send();
    }),
  );
}

function ours(inFlight: number, calls = CALLS): Operation<unknown> {
  function* caller(): Operation<void> {
    for (let done = 0; done < calls / inFlight; done++) yield* invoke(Echo.say(PAYLOAD));
  }
  return all(Array.from({ length: inFlight }, caller));
}

function* rate(calls: () => Operation<unknown>): Operation<number> {
  const start = process.cpuUsage();
  yield* calls();
  const spent = process.cpuUsage(start);
  return (CALLS * 1e6) / (spent.user + spent.system);
}

const median = (samples: number[]): number => samples.toSorted((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;

await run(function* () {
  const token = crypto.randomUUID();
  const echo = implementAgent(Echo, {
    *say(value): Operation<unknown> {
      return value;
    },
  });
  const { url } = yield* useWebSocketAgent(echo, { port: 0, token });
  yield* installRemoteAgent(Echo, websocketTransport({ url, token }));
  for (const inFlight of [1, 64]) {
    const peer: number[] = [];
    const own: number[] = [];
    for (let round = 0; round < ROUNDS; round++) {
      peer.push(yield* rate(() => bare(inFlight)));
      own.push(yield* rate(() => ours(inFlight)));
    }
    const ratio = median(own) / median(peer);
    const rates = `${median(own).toFixed(0)} calls a CPU second, bare ws ${median(peer).toFixed(0)}`;
    console.log(`${inFlight} in flight: ${rates}; ratio ${ratio.toFixed(2)}, target ${TARGET}`);
    if (!(ratio >= TARGET)) process.exitCode = 1;
  }
  setFlagsFromString("--expose-gc");
  const collect: () => void = runInNewContext("gc");
  collect();
  const before = process.memoryUsage().heapUsed;
  yield* ours(64, HEAP_CALLS);
  collect();
  const growth = (process.memoryUsage().heapUsed - before) / HEAP_CALLS;
  console.log(`heap growth over ${HEAP_CALLS} calls in one scope: ${growth.toFixed(1)} B a call`);
});
client.close();
server.close();
