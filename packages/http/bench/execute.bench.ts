// `/execute` of a three-module pipeline beside a bare Fastify echo. Each server is built code in a process of its own,
// and they take turns. On a busy machine, trust the processor time more than the rate.
import { type ChildProcess, fork } from "node:child_process";
import { connect } from "node:net";
import { join } from "node:path";
import { median, scaled, stopwatch } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";

const [CONNECTIONS, REQUESTS, WARM_UPS, ROUNDS] = [32, scaled(4000, 32), 3, 5];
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

/** The server's next message. It fails if the server ends first. */
function reply(child: ChildProcess): Promise<number> {
  return new Promise((resolve, reject) => {
    const ended = (status: number | null): void => reject(new Error(`A server ended with status ${status}`));
    child.once("exit", ended).once("message", (message) => {
      child.off("exit", ended);
      resolve(Number(message));
    });
  });
}

async function start(name: string, mode: string, expected: string): Promise<Server> {
  const child = fork(join(import.meta.dirname, "server.js"), [mode, KEY], {
    execArgv: [],
    stdio: ["ignore", "inherit", mode === "info" ? "ignore" : "inherit", "ipc"],
  });
  return { name, expected, child, port: await reply(child), rounds: [] };
}

function cpuOf({ child }: Server): Promise<number> {
  child.send("cpu");
  return reply(child);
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

const echo = await start("Fastify echo", "echo", "Where is my order?");
const servers = [
  echo,
  await start("/execute", "warn", '"length":18'),
  await start("/execute, a log line each", "info", '"length":18'),
];
try {
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    for (const server of servers) {
      const [before, elapsed] = [await cpuOf(server), stopwatch()];
      await load(server);
      const rate = 1e6 / elapsed(REQUESTS).wall;
      if (round >= 0) server.rounds.push({ rate, cpu: ((await cpuOf(server)) - before) / REQUESTS });
    }
  }
} finally {
  for (const { child } of servers) child.disconnect();
}

const typical = ({ rounds }: Server, figure: "rate" | "cpu"): number => median(rounds.map((round) => round[figure]));
for (const server of servers.slice(1)) {
  const [what, peer, target] = [server.name, echo.name, { of: "ratio", atLeast: 1 / 3 } as const];
  report({ what, unit: "requests/s", ours: typical(server, "rate"), peer, theirs: typical(echo, "rate"), target });
  report({ what, unit: "a CPU second", ours: 1e6 / typical(server, "cpu"), peer, theirs: 1e6 / typical(echo, "cpu") });
}
