import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, it, onTestFinished } from "vitest";

async function output(name: string) {
  const home = mkdtempSync(join(tmpdir(), "example-"));
  onTestFinished(() => rmSync(home, { recursive: true }));
  const env = { PATH: process.env.PATH, HOME: process.env.HOME, EARTHCLOUD_HOME: home };
  const main = join(import.meta.dirname, name, "main.ts");
  return (await promisify(execFile)(process.execPath, ["--import", "tsx", main], { env })).stdout;
}

it.each([
  ["packages-alone", /^zh-CN 2 sentences\nhours\n$/],
  ["custom-host", /^tool:alarms event 0\nThis host keeps everything.\n$/],
  ["stdio-agent", /^2 words\n$/],
  ["websocket-agent", /^es order_status\n$/],
  ["support-desk", /being packed.*您的订单已发货.*human:support: 客服马上.*human:support; failed: agent:orders\n$/s],
])("%s", async (name, expected) => {
  expect(await output(name)).toMatch(expected);
});

const python = spawnSync("python3", ["--version"]).status === 0;

it.skipIf(!python && !process.env.EARTHCLOUD_TEST_REAL)("python-agent (needs python3)", async () => {
  expect(await output("python-agent")).toBe("We will refund 42.5 EUR.\n");
});
