// Run by diagnostics.bench.ts in a new process, on built code. It reads a program, and prints milliseconds as JSON.
import { existsSync, readFileSync } from "node:fs";
import { serveChannel } from "@earthcloud/lsp";
import { compile } from "@earthcloud/pipeline-lang";
import { run } from "effection";

/** @import { Channel, PipelinePort } from "@earthcloud/lsp" */
/** @import { Signature, Type } from "@earthcloud/pipeline-lang" */
/** @typedef {{ all: number, main: number }} Time */
/** @typedef {{ params: { diagnostics: unknown[] } }} Reply */

const source = readFileSync(0, "utf8");
/** @type {Type} */
const text = { kind: "string" };
/** @type {Signature[]} */
const modules = [
  { name: "Step", description: "", version: "1.0", tags: [], params: [{ name: "text", type: text }], returns: text },
];

/** @type {(text: string) => void} */
let deliver;
/** @type {(reply: Reply) => void} */
let onReply;
/** @type {Channel} */
const channel = {
  send: (message) => onReply(JSON.parse(message)),
  close() {},
  onMessage(listener) {
    deliver = listener;
  },
  onClose() {},
  mayRun: false,
};

/** @type {(message: object) => Promise<Reply>} */
function exchange(message) {
  return new Promise((resolve) => {
    onReply = resolve;
    deliver(JSON.stringify({ jsonrpc: "2.0", ...message }));
  });
}

/** Linux tells the time of this thread alone, without those in which V8 compiles and collects. */
const THREAD = "/proc/thread-self/schedstat";
const threadTime = () => (existsSync(THREAD) ? Number.parseInt(readFileSync(THREAD, "utf8"), 10) / 1e6 : Number.NaN);

/** @type {(work: () => unknown) => Promise<Time>} */
async function time(work) {
  const [thread, before] = [threadTime(), process.cpuUsage()];
  await work();
  const { user, system } = process.cpuUsage(before);
  return { all: (user + system) / 1000, main: threadTime() - thread };
}

/** @type {(times: number, work: () => Promise<Time>) => Promise<Time>} */
async function mean(times, work) {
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
async function open() {
  const textDocument = { uri: "file:///a.cst", languageId: "cst", version, text: `${source}\n# ${version++}` };
  // Editing asks the port for nothing but its modules.
  const port = /** @type {PipelinePort} */ (/** @type {unknown} */ ({ modules }));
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
const early = await mean(10, open);
const warm = await mean(10, open);
const peer = await mean(6, () => time(() => compile(source, modules)));
console.log(JSON.stringify({ cold, early, warm, peer, diagnostics }));
