// Calls a second of an echo operation over WebSocket, beside a bare `ws` echo of the same payload as JSON.
// Both ends of both run in this process, in alternating rounds, and are timed by its CPU time.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { agent, implementAgent, invoke, operation } from "@earthcloud/agent";
import { installRemoteAgent } from "@earthcloud/transport";
import { useWebSocketAgent, websocketTransport } from "@earthcloud/transport/websocket";
import { all, type Operation, run, until } from "effection";
import { WebSocket, WebSocketServer } from "ws";
import { median, scaled, stopwatch } from "../../../scripts/bench/measure.js";
import { reportFlatHeap } from "../../../scripts/bench/memory.js";
import { report } from "../../../scripts/bench/report.js";

const Echo = agent("echo", { say: operation<unknown, unknown>() });
const PAYLOAD = { text: "What is the height of the tide at Brest?" };
const ROUNDS = 7;
const CALLS = 64 * scaled(100);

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
  const elapsed = stopwatch();
  yield* calls();
  return 1e6 / elapsed(CALLS).cpu;
}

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
    report({
      what: `Echo over WebSocket, ${inFlight} in flight`,
      unit: "a CPU second",
      ours: median(own),
      peer: "bare ws",
      theirs: median(peer),
      target: { of: "ratio", atLeast: 0.25 },
    });
  }
  yield* reportFlatHeap("calls over WebSocket", 320 * scaled(400), (calls) => ours(64, calls));
});
client.close();
server.close();
