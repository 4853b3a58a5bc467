import { invoke } from "@earthcloud/agent";
import { installRemoteAgent } from "@earthcloud/transport";
import { stdioTransport } from "@earthcloud/transport/stdio";
import { main } from "effection";
import { Words } from "./words.js";

await main(function* () {
  const child = { command: process.execPath, arguments: ["--import", "tsx", `${import.meta.dirname}/child.ts`] };
  yield* installRemoteAgent(Words, stdioTransport(child));
  const { words } = yield* invoke(Words.count({ text: "Hello, 世界" }));
  console.log(`${words} words`);
});
