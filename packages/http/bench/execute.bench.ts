// `/execute` of a three-module pipeline beside a bare Fastify echo. Each server is built code in a process of its own,
// and they take turns. On a busy machine, trust the processor time more than the rate.
// Usage: npm run build && npm run bench -- http/bench/execute
import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { join } from "node:path";

const [CONNECTIONS, REQUESTS, WARM_UPS, ROUNDS] = [32, 4000, 3, 5];
const KEY = "bench-key-0123456789abcdefghij";
const BODY = JSON.stringify({ ref: "three", inputs: { text: "  Where is my order?  " } });
const REQUEST = [
  "POST /execute HTTP/1.1",
  "Host: 127.0.0.1",
  `Authorization: Bearer ${KEY}`,
  "Content-Type: application/json",
  `Content-Length: ${BODY.length}`,
  "",
  BODY,
].join("\r\n");

interface Server {
  name: string;
  /** What every answer must hold. */
  expected: string;
  child: ChildProcess;
  port: number;
  rounds: { rate: number; cpu: number }[];
}

async function start(name: string, mode: string, expected: string): Promise<Server> {
  const child = fork(join(import.meta.dirname, "server.js"), [mode, KEY], {
    execArgv: [],
    stdio: ["ignore", "inherit", mode === "info" ? "ignore" : "inherit", "ipc"],
  });
  const [port] = await once(child, "message");
  return { name, expected, child, port, rounds: [] };
}

async function cpuOf({ child }: Server): Promise<number> {
  child.send("cpu");
  return (await once(child, "message"))[0];
}

async function load({ port, expected }: Server): Promise<void> {
  let left = REQUESTS;
  const caller = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const socket = connect(port, "127.0.0.1").setEncoding("latin1").on("error", reject).on("close", resolve);
      const next = (): unknown => (left-- > 0 ? socket.write(REQUEST) : socket.end());
      let answer = "";
      socket.on("connect", next).on("data", (text) => {
        answer += text;
        if (!answer.endsWith("}")) return;
        if (!answer.startsWith("HTTP/1.1 200") || !answer.includes(expected)) reject(new Error(answer));
        answer = "";
        next();
      });
    });
  await Promise.all(Array.from({ length: CONNECTIONS }, caller));
}

function median({ rounds }: Server, figure: "rate" | "cpu"): number {
  return rounds.map((round) => round[figure]).sort((a, b) => a - b)[ROUNDS >> 1] as number;
}

const echo = await start("Fastify echo", "echo", "Where is my order?");
const servers = [
  echo,
  await start("/execute", "warn", '"length":18'),
  await start("/execute, a log line each", "info", '"length":18'),
];
try {
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const server of servers) {
      const [before, began] = [await cpuOf(server), performance.now()];
      await load(server);
      const rate = (REQUESTS * 1000) / (performance.now() - began);
      if (round >= 0) server.rounds.push({ rate, cpu: ((await cpuOf(server)) - before) / REQUESTS });
    }
  }
} finally {
  for (const { child } of servers) child.disconnect();
}
console.table(
  servers.map((server) => ({
    server: server.name,
    "requests/s": Math.round(median(server, "rate")),
    "share by rate": (median(server, "rate") / median(echo, "rate")).toFixed(2),
    "CPU µs a request": Math.round(median(server, "cpu")),
    "share by CPU": (median(echo, "cpu") / median(server, "cpu")).toFixed(2),
  })),
);
