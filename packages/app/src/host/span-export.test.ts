import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { agent, transport, workflow } from "@earthcloud/config";
import { expect, it, onTestFinished } from "vitest";
import { BIN } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";

async function collector(status = 200) {
  const posts: { path?: string; type?: string; body: string }[] = [];
  const server = createServer(async (request, response) => {
    posts.push({ path: request.url, type: request.headers["content-type"], body: await text(request) });
    response.writeHead(status).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return { posts, OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${(server.address() as AddressInfo).port}` };
}

function start(args: string[], env: object) {
  const child = spawn(process.execPath, [BIN, ...args], {
    env: { EARTHCLOUD_HOME: freshPath(), EARTHCLOUD_CHAIN: "templates", ...env },
  });
  onTestFinished(() => void child.kill());
  return { child, exited: once(child, "exit"), stderr: text(child.stderr) };
}

it("exports one trace from the server, a child and a worker, by the time it exits", async () => {
  const { posts, ...endpoint } = await collector();
  const config = `${freshPath()}.mjs`;
  const agents = [
    agent("parse", transport.stdio("earthcloud", ["agent", "parse"])),
    agent("route", transport.worker("route")),
  ];
  writeFileSync(config, `export default ${JSON.stringify(workflow({ agents }))};`);
  const { child, exited } = start(["serve", "--port", "0", "--no-auth", "--config", config], {
    ...endpoint,
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
  });
  let url: string | undefined;
  for await (const line of createInterface(child.stdout)) {
    url = /listening on (\S+)/.exec(line)?.[1];
    if (url) break;
  }
  const [traceId, callerId] = ["a1".repeat(16), "b2".repeat(8)];
  const answer = await fetch(`${url}/v1/turn`, {
    method: "POST",
    headers: { "content-type": "application/json", traceparent: `00-${traceId}-${callerId}-01`, tracestate: "k=v" },
    body: JSON.stringify({ request: { turn: { text: "Where are my quinces?" } } }),
  });
  expect(await answer.text()).toContain("glyphir_block");
  child.kill();
  expect(await exited).toEqual([0, null]);

  const spans = posts
    .flatMap(({ body }) => JSON.parse(body).resourceSpans)
    .flatMap(({ scopeSpans }) => scopeSpans[0].spans)
    .filter((span) => span.traceId === traceId);
  const pathOf = (id: string): string => {
    const span = spans.find(({ spanId }) => spanId === id);
    return span ? `${pathOf(span.parentSpanId)} > ${span.name}` : id;
  };
  expect(spans.map(({ spanId }) => pathOf(spanId))).toEqual(
    expect.arrayContaining([
      `${callerId} > POST /v1/turn > turn > parse.parse > parse.parse`,
      `${callerId} > POST /v1/turn > turn > route.route > route.route`,
    ]),
  );
  expect(new Set(spans.map(({ traceState }) => traceState))).toEqual(new Set(["k=v"]));
  expect(JSON.stringify(posts)).not.toContain("quinces");
});

it("sends protobuf by default, and a collector that refuses fails no command", async () => {
  const { posts, ...endpoint } = await collector(400);
  const { exited, stderr } = start(["parse", "Hello"], endpoint);
  expect(await exited).toEqual([0, null]);
  expect(posts).toMatchObject([
    { path: "/v1/traces", type: "application/x-protobuf", body: expect.stringContaining("parse.parse") },
  ]);
  expect(await stderr).toContain("Spans are not being exported: the collector failed (400)");
});
