// Time and peak memory of whole commands, beside a Node that does nothing.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { median, scaled, stopwatch } from "../../../scripts/bench/measure.js";
import { report } from "../../../scripts/bench/report.js";
import { scratchFolder } from "../../../scripts/bench/scratch.js";

const TEXT = "Can you summarise this for my Chinese colleague?";
const BIN = fileURLToPath(new URL("../bin/earthcloud.js", import.meta.url));
const USAGE = `data:text/javascript,process.on("exit", () => console.error(JSON.stringify(process.resourceUsage())))`;
const env = { ...process.env, EARTHCLOUD_HOME: scratchFolder() };

type Figures = Record<"clock" | "processor" | "memory", number>;

function runOnce(args: string[]): Figures {
  const elapsed = stopwatch();
  const { status, stderr } = spawnSync(process.execPath, ["--import", USAGE, ...args], { env, encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
  return { clock: elapsed().wall / 1e6, processor: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024 };
}

function measure(args: string[]): Figures {
  const runs = Array.from({ length: scaled(7) }, () => runOnce(args));
  return {
    clock: median(runs.map(({ clock }) => clock)),
    processor: median(runs.map(({ processor }) => processor)),
    memory: Math.max(...runs.map(({ memory }) => memory)),
  };
}

const COMMANDS: { command: string[]; most: Partial<Figures> }[] = [
  { command: ["turn", "--to", "zh-CN"], most: { clock: 2.5, processor: 2.5, memory: 500 } },
  { command: ["parse", "--no-canonical"], most: { clock: 0.7, processor: 0.7 } },
];

const bare = measure(["--eval", ""]);
for (const { command, most } of COMMANDS) {
  const figures = measure([BIN, ...command, TEXT]);
  for (const name of ["clock", "processor", "memory"] as const) {
    const atMost = most[name];
    report({
      what: `earthcloud ${command.join(" ")}, ${name}`,
      unit: name === "memory" ? "MB" : "s",
      ours: figures[name],
      peer: "bare Node",
      theirs: bare[name],
      target: atMost === undefined ? undefined : { of: "ours", atMost },
    });
  }
}
