import { createHmac } from "node:crypto";
import { fileURLToPath } from "node:url";
import { buildBlock } from "@earthcloud/glyphir/testing";
import { run, scoped } from "effection";
import { expect, it } from "vitest";
import { serve } from "../fixtures/server.js";
import { useMcpTarget, webhookTarget } from "../index.js";

it("posts a signed block to a webhook", async () => {
  const { url, seen } = await serve(() => ({ text: "Done", lang: "en" }));
  const input = { glyphir_block: buildBlock("Hi") };
  expect(await run(() => webhookTarget({ url: `${url}/hook/?a=1`, secret: "s" })(input))).toEqual({
    text: "Done",
    lang: "en",
  });
  const [, time, signature] = /t=(\d+),v1=(\w+)/.exec(String(seen[0]?.headers["x-earthcloud-signature"])) ?? [];
  expect([seen[0]?.path, signature]).toEqual([
    "/hook/?a=1",
    createHmac("sha256", "s")
      .update(`${time}.${JSON.stringify(seen[0]?.body)}`)
      .digest("hex"),
  ]);
});

it("calls a failing webhook once", async () => {
  const { url, seen } = await serve((_, response) => response.writeHead(503).end());
  await expect(run(() => webhookTarget({ url })({ glyphir_block: buildBlock("Hi") }))).rejects.toThrow("HTTP 503");
  expect(seen).toHaveLength(1);
});

it("calls an MCP tool with the turn's slots, and outlives its server", async () => {
  const said = await run(function* () {
    const server = {
      command: process.execPath,
      args: [fileURLToPath(new URL("../fixtures/mcp-server.js", import.meta.url))],
    };
    const handle = yield* useMcpTarget(server, { tool: "forecast", arguments: { city: "$slots.place", days: 2 } });
    const texts: string[] = [];
    for (const place of ["Oslo", "", "Atlantis", "$text"]) {
      try {
        texts.push(
          (yield* scoped(() => handle({ glyphir_block: buildBlock(`in ${place}`, { slots: place ? { place } : {} }) })))
            .text,
        );
      } catch (error) {
        texts.push((error as Error).message);
      }
    }
    return texts;
  });
  expect(said).toEqual([
    "2 sunny days in Oslo",
    expect.stringContaining("city"),
    expect.stringContaining("closed"),
    "2 sunny days in $text",
  ]);
});
