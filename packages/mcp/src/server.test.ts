import { implementAgent } from "@earthcloud/agent";
import { Realize } from "@earthcloud/contracts";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { run, suspend, until } from "effection";
import { expect, it, vi } from "vitest";
import { serveMcp } from "./index.js";

it("lists its tools, names bad input, stops a cancelled call, and ends with its client", async () => {
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  const [cancel, stopped] = [new AbortController(), vi.fn()];
  const served = run(function* () {
    yield* implementAgent(Realize, {
      *realize() {
        try {
          yield* until(Promise.resolve().then(() => cancel.abort()));
          return (yield* suspend()) as never;
        } finally {
          stopped();
        }
      },
    }).install();
    yield* serveMcp(ours);
  });
  const client = new Client({ name: "test", version: "1" });
  await client.connect(theirs);
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    "parse",
    "realize",
    "route",
    "trail_find",
    "trail_list",
  ]);
  expect(await client.callTool({ name: "realize", arguments: { text: "Hi" } })).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining("Missing 'target_langs'") }],
  });
  await expect(client.callTool({ name: "toString" })).rejects.toThrow("no tool");
  const call = { name: "realize", arguments: { text: "Hi", target_langs: ["zh"] } };
  await expect(client.callTool(call, undefined, { signal: cancel.signal })).rejects.toThrow();
  await vi.waitFor(() => expect(stopped).toHaveBeenCalled(), 30_000);
  await client.close();
  await served;
});
