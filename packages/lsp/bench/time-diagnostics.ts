// Run by diagnostics.bench.ts in a new process. It reads a program, and prints milliseconds as JSON.
import { existsSync, readFileSync } from "node:fs";
import type { Channel, PipelinePort } from "@earthcloud/lsp";
import { serveChannel } from "@earthcloud/lsp";
import type { Signature, Type } from "@earthcloud/pipeline-lang";
import { compile } from "@earthcloud/pipeline-lang";
import { run } from "effection";
import { cpuOnce, scaled } from "../../../scripts/bench/measure.js";

/** Milliseconds of the whole process, and of its main thread: 0 where the system does not tell. */
export type Time = { all: number; main: number };
export type Times = Record<"cold" | "early" | "warm" | "peer", Time> & { diagnostics: number };
type Reply = { params: { diagnostics: unknown[] } };

const source = readFileSync(0, "utf8");
const text: Type = { kind: "string" };
const modules: Signature[] = [
  { name: "Step", description: "", version: "1.0", tags: [], params: [{ name: "text", type: text }], returns: text },
];

let deliver: (text: string) => void;
let onReply: (reply: Reply) => void;
const channel: Channel = {
  send: (message) => onReply(JSON.parse(message)),
  close() {},
  onMessage(listener) {
    deliver = listener;
  },
  onClose() {},
  mayRun: false,
};

function exchange(message: object): Promise<Reply> {
  return new Promise((resolve) => {
    onReply = resolve;
    deliver(JSON.stringify({ jsonrpc: "2.0", ...message }));
  });
}

/** Linux tells the time of this thread alone, without those in which V8 compiles and collects. */
const THREAD = "/proc/thread-self/schedstat";
const threadTime = (): number => (existsSync(THREAD) ? Number.parseInt(readFileSync(THREAD, "utf8"), 10) / 1e6 : 0);

async function time(work: () => unknown): Promise<Time> {
  const thread = threadTime();
  return { all: (await cpuOnce(work)) / 1000, main: threadTime() - thread };
}

async function mean(times: number, work: () => Promise<Time>): Promise<Time> {
  const sum = { all: 0, main: 0 };
  for (let round = 0; round < times; round++) {
    const { all, main } = await work();
    sum.all += all / times;
    sum.main += main / times;
  }
  return sum;
}

let version = 0;
let diagnostics = 0;

/** Each has a connection of its own, since the server makes a busy client wait. */
async function open(): Promise<Time> {
  const textDocument = { uri: "file:///a.cst", languageId: "cst", version, text: `${source}\n# ${version++}` };
  // Editing asks the port for nothing but its modules.
  const port = { modules } as unknown as PipelinePort;
  const server = run(() => serveChannel(channel, port));
  await exchange({ id: 1, method: "initialize", params: { capabilities: {} } });
  const milliseconds = await time(async () => {
    const { params } = await exchange({ method: "textDocument/didOpen", params: { textDocument } });
    diagnostics = params.diagnostics.length;
  });
  await server.halt();
  return milliseconds;
}

const cold = await open();
const early = await mean(scaled(10), open);
const warm = await mean(scaled(10), open);
const peer = await mean(scaled(6), () => time(() => compile(source, modules)));
console.log(JSON.stringify({ cold, early, warm, peer, diagnostics }));
