// Time and peak memory of whole commands, beside a Node that does nothing.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const RUNS = 7;
const TEXT = "Can you summarise this for my Chinese colleague?";
const BIN = fileURLToPath(new URL("../bin/earthcloud.js", import.meta.url));
const PEAK = `data:text/javascript,process.on("exit", () => console.error(process.resourceUsage().maxRSS))`;
const home = mkdtempSync(join(tmpdir(), "earthcloud-bench-"));

function measure(args: string[]): { seconds: number; megabytes: number } {
  const runs = Array.from({ length: RUNS }, () => {
    const began = performance.now();
    const env = { ...process.env, EARTHCLOUD_HOME: home };
    const { status, stderr } = spawnSync(process.execPath, ["--import", PEAK, ...args], { env, encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    return { seconds: (performance.now() - began) / 1000, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
  });
  const median = runs.map(({ seconds }) => seconds).sort((a, b) => a - b)[RUNS >> 1] as number;
  return { seconds: median, megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

const bare = measure(["--eval", ""]);
const commands = {
  "turn --to zh-CN": measure([BIN, "turn", TEXT, "--to", "zh-CN"]),
  "parse --no-canonical": measure([BIN, "parse", TEXT, "--no-canonical"]),
  "bare node": bare,
};
for (const [name, { seconds, megabytes }] of Object.entries(commands)) {
  const ratios = `${(seconds / bare.seconds).toFixed(1)} and ${(megabytes / bare.megabytes).toFixed(1)} times bare node`;
  console.log(`${name.padEnd(22)} ${seconds.toFixed(2)} s  ${megabytes.toFixed(0)} MB  (${ratios})`);
}
rmSync(home, { recursive: true });
