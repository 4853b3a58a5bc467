// An echo to a child process, beside the same echo through the MCP SDK. Rounds alternate, and the median counts.
import { fileURLToPath } from "node:url";
import { invoke } from "@earthcloud/agent";
import { installRemoteAgent } from "@earthcloud/transport";
import { Compliance } from "@earthcloud/transport/compliance-agent";
import { stdioTransport } from "@earthcloud/transport/stdio";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { all, ensure, run, until } from "effection";

const WARM_UP_ROUNDS = 15;
const ROUNDS = 31;
const CALLS = 640;
const PAYLOAD = { text: "What is the height of the tide at Brest this evening?" };

/** @import { Operation } from "effection" */

const command = process.execPath;
/** @type {(name: string) => string[]} */
const fixture = (name) => [fileURLToPath(new URL(`../fixtures/${name}.js`, import.meta.url))];
/** @type {(samples: number[]) => number} */
const median = (samples) => samples.sort((a, b) => a - b)[samples.length >> 1] ?? Number.NaN;

/** @type {(round: Operation<unknown>) => Operation<number>} */
function* callsPerSecond(round) {
  const start = performance.now();
  yield* round;
  return (CALLS * 1000) / (performance.now() - start);
}

/** @type {(lanes: number) => Operation<void>} */
function* ours(lanes) {
  function* lane() {
    for (let done = 0; done < CALLS / lanes; done++) yield* invoke(Compliance.echo(PAYLOAD));
  }
  yield* all(Array.from({ length: lanes }, lane));
}

/** @type {(client: Client, lanes: number) => Operation<void>} */
function* theirs(client, lanes) {
  async function lane() {
    for (let done = 0; done < CALLS / lanes; done++) await client.callTool({ name: "echo", arguments: PAYLOAD });
  }
  yield* until(Promise.all(Array.from({ length: lanes }, lane)));
}

await run(function* () {
  yield* installRemoteAgent(Compliance, stdioTransport({ command, arguments: fixture("compliance-stdio") }));
  const client = new Client({ name: "bench", version: "1" });
  yield* ensure(() => until(client.close()));
  yield* until(client.connect(new StdioClientTransport({ command, args: fixture("mcp-echo") })));
  for (const lanes of [1, 64]) {
    const own = [];
    const peer = [];
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      own.push(yield* callsPerSecond(ours(lanes)));
      peer.push(yield* callsPerSecond(theirs(client, lanes)));
    }
    const [a, b] = [median(own.slice(-ROUNDS)), median(peer.slice(-ROUNDS))];
    console.log(`${lanes} in flight: ${a.toFixed(0)} calls/s, MCP SDK ${b.toFixed(0)}, ratio ${(a / b).toFixed(2)}`);
  }
});
