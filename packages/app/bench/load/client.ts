import { connect } from "node:net";
import { KEY } from "./servers.js";

export interface Load {
  port: number;
  connections: number;
  /** The next request, or nothing to end. */
  next(): Buffer | undefined;
  /** What every answer must hold, besides the status 200. */
  expected: string;
  /** How long each connection waits between an answer and its next request. */
  pauseMs?: number;
}

export function post(path: string, body: unknown): Buffer {
  const json = JSON.stringify(body);
  const head = [
    `POST ${path} HTTP/1.1`,
    "Host: 127.0.0.1",
    `Authorization: Bearer ${KEY}`,
    "Content-Type: application/json",
    `Content-Length: ${Buffer.byteLength(json)}`,
  ];
  return Buffer.from(`${head.join("\r\n")}\r\n\r\n${json}`);
}

function isWhole(answer: string): boolean {
  const length = /content-length: (\d+)/i.exec(answer)?.[1];
  const blank = answer.indexOf("\r\n\r\n");
  return blank >= 0 && answer.length >= blank + 4 + Number(length ?? 0);
}

/** Keeps one request under way on each connection, and gives the milliseconds that each took. */
export async function drive({ port, connections, next, expected, pauseMs }: Load): Promise<number[]> {
  const times: number[] = [];
  const caller = (): Promise<void> =>
    new Promise((resolve, reject) => {
      const socket = connect(port, "127.0.0.1").setNoDelay().setEncoding("latin1").on("error", reject);
      let [answer, sent] = ["", 0];
      const send = (): void => {
        const request = next();
        [answer, sent] = ["", performance.now()];
        if (request) socket.write(request);
        else socket.end(resolve);
      };
      socket.on("close", () => reject(new Error("The server closed a connection.")));
      socket.on("connect", send).on("data", (text) => {
        answer += text;
        if (!isWhole(answer)) return;
        times.push(performance.now() - sent);
        if (!answer.startsWith("HTTP/1.1 200") || !answer.includes(expected)) socket.destroy(new Error(answer));
        else if (pauseMs) setTimeout(send, 2 * pauseMs * Math.random());
        else send();
      });
    });
  await Promise.all(Array.from({ length: connections }, caller));
  return times;
}

/** Gives requests until the time is up. */
export function during(seconds: number, next: () => Buffer): Load["next"] {
  const end = performance.now() + seconds * 1000;
  return () => (performance.now() < end ? next() : undefined);
}

export function percentile(values: number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1] ?? Number.NaN;
}
