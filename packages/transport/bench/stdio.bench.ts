// An echo to a child process, beside the same echo through the MCP SDK. Rounds alternate, and the median counts.
import { fileURLToPath } from "node:url";
import { invoke } from "@earthcloud/agent";
import { installRemoteAgent } from "@earthcloud/transport";
import { Compliance } from "@earthcloud/transport/compliance-agent";
import { stdioTransport } from "@earthcloud/transport/stdio";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { all, ensure, type Operation, run, until } from "effection";
import { costOf, median, scaled } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";

const WARM_UP_ROUNDS = scaled(15);
const ROUNDS = scaled(31);
const CALLS = 640;
const PAYLOAD = { text: "What is the height of the tide at Brest this evening?" };

const command = process.execPath;
const fixture = (name: string): string[] => [fileURLToPath(new URL(`../fixtures/${name}.js`, import.meta.url))];

function* callsPerSecond(round: Operation<unknown>): Operation<number> {
  return 1e6 / (yield* costOf(round, CALLS)).wall;
}

function* ours(lanes: number): Operation<void> {
  function* lane(): Operation<void> {
    for (let done = 0; done < CALLS / lanes; done++) yield* invoke(Compliance.echo(PAYLOAD));
  }
  yield* all(Array.from({ length: lanes }, lane));
}

function* theirs(client: Client, lanes: number): Operation<void> {
  async function lane(): Promise<void> {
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
    const own: number[] = [];
    const peer: number[] = [];
    for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
      own.push(yield* callsPerSecond(ours(lanes)));
      peer.push(yield* callsPerSecond(theirs(client, lanes)));
    }
    report({
      what: `Echo over stdio, ${lanes} in flight`,
      unit: "calls/s",
      ours: median(own.slice(-ROUNDS)),
      peer: "MCP SDK",
      theirs: median(peer.slice(-ROUNDS)),
      target: { of: "ratio", atLeast: 1 },
    });
  }
});
