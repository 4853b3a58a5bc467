import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, it, onTestFinished } from "vitest";
import { BIN, earthcloud } from "../../fixtures/command.js";
import { freshPath } from "../../fixtures/home.js";

it("serves every tool to the official client", async () => {
  const client = new Client({ name: "test", version: "1" });
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [BIN, "mcp"], env: { EARTHCLOUD_HOME: freshPath() } }),
  );
  onTestFinished(() => client.close());
  const call = async (name: string, input: any) =>
    (await client.callTool({ name, arguments: input })).structuredContent as any;

  const { glyphir_block, trail_event } = await call("parse", { text: "请总结这份报告", session_id: "s" });
  expect(glyphir_block.meaning.intent.kind).toBe("summarize_content");
  expect((await call("route", { glyphir_block })).routing).toEqual(
    (await call("route", { text: "请总结这份报告" })).routing,
  );
  expect(
    (await call("realize", { text: "报告", lang: "zh-CN", target_langs: ["zh-TW"] })).realization_result.realizations[0]
      .text,
  ).toBe("報告");
  expect((await call("trail_list", { session_id: "s" })).events).toEqual([trail_event]);
  expect((await call("trail_find", { event_id: trail_event.event_id })).record.payload.glyphir_block).toEqual(
    glyphir_block,
  );
});

it("ends with its input", () => {
  expect(earthcloud(freshPath(), ["mcp"], "")).toMatchObject({ status: 0, stdout: "" });
});
