import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { agent, transport, workflow } from "@earthcloud/config";
import { describe, expect, it, onTestFinished } from "vitest";
import { freePort, lacks, startNats } from "../../../../scripts/servers.js";
import { BIN } from "../fixtures/command.js";
import { freshPath } from "../fixtures/home.js";
import { createHost } from "../index.js";

const DEPLOYED = fileURLToPath(new URL("../../../../deploy/earthcloud.config.ts", import.meta.url));

async function start(args: string[], variables = {}) {
  const child = spawn(process.execPath, [BIN, ...args], { env: { EARTHCLOUD_HOME: freshPath(), ...variables } });
  const exited = once(child, "exit");
  onTestFinished(() => void child.kill("SIGKILL"));
  const said = String(await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]));
  return { child, exited, said };
}

it("checks the configuration that the deployment files mount", async () => {
  const [good, bad] = await Promise.all([
    start(["check", DEPLOYED], { EARTHCLOUD_NATS_URL: "nats://hunter2@127.0.0.1:4222" }),
    start(["check", DEPLOYED], { EARTHCLOUD_NATS_URL: "http://hunter2@127.0.0.1:4222" }),
  ]);
  expect(good.said).toMatch(/parse \(nats\)\s+Agent +realize \(nats\)/);
  expect(bad.said).toContain("'url' must be");
  expect(good.said + bad.said).not.toContain("hunter2");
});

describe.skipIf(lacks("nats-server"))("a host with two parse workers", () => {
  it("gives both work, and answers every turn though one is killed", async () => {
    const monitor = await freePort();
    const server = await startNats("--auth", "hunter2", "-m", `${monitor}`);
    onTestFinished(server.close);
    const url = server.url.replace("//", "//hunter2@");
    const [doomed, survivor] = await Promise.all([
      start(["agent", "parse", "--nats", url, "--nats-prefix", "blue"]),
      start(["agent", "parse", "--nats"], { EARTHCLOUD_NATS_URL: url, EARTHCLOUD_NATS_PREFIX: "blue" }),
    ]);
    for (const { said } of [doomed, survivor]) expect(said).toBe("The agent parse is listening on NATS\n");
    const config = workflow({ agents: [agent("parse", transport.nats(url, { prefix: "blue" }))] });
    const host = await createHost({ home: freshPath(), env: {}, config });
    onTestFinished(() => host.close());
    const turns = () =>
      Array.from({ length: 30 }, async (_, n) => {
        const turn = { text: `Where is my order ${1000 + n}?` };
        return JSON.stringify(await host.turn({ request: { turn, options: { canonical: false } } }));
      });

    const before = await Promise.all(turns());
    const { connections } = await (await fetch(`http://127.0.0.1:${monitor}/connz?subs=detail`)).json();
    const inboxes = connections.flatMap((connection) => connection.subscriptions_list_detail);
    // The handshake alone would be one message.
    expect(inboxes.filter(({ subject, msgs }) => subject.includes(".worker.") && msgs > 1)).toHaveLength(2);

    const during = turns();
    await Promise.race(during);
    doomed.child.kill("SIGKILL");
    for (const answer of [...before, ...(await Promise.all(during))]) expect(answer).toContain("order_status");
    survivor.child.kill();
    expect(await survivor.exited).toEqual([0, null]);
  });
});
