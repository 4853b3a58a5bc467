import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import spawn from "cross-spawn";
import { ensure, type Operation, race, resource, sleep, withResolvers } from "effection";
import type { LogOutputChannel } from "vscode";
import { StreamMessageReader, StreamMessageWriter } from "vscode-languageclient/node";
import type { Link } from "./link.js";
import type { Command } from "./target.js";

const GRACE_MS = 1500;
const LINES_QUOTED = 5;

/** Starts the language server, with no shell. What it writes to standard error goes to the log. */
export function useChild({ program, args, cwd }: Command, log: LogOutputChannel): Operation<Link> {
  return resource(function* (provide) {
    log.info(`Starting ${[program, ...args].join(" ")}`);
    const child = spawn(program, args, { cwd, windowsHide: true });
    const started = withResolvers<void>();
    const lost = withResolvers<string>();
    const lastLines: string[] = [];
    child.on("spawn", started.resolve);
    child.on("error", ({ message }) => {
      const advice = "Install EarthCloud in the workspace, or set earthcloud.server.command or earthcloud.server.url.";
      started.reject(new Error(`Cannot start ${program} (${message}). ${advice}`));
    });
    child.on("close", (code, signal) =>
      lost.resolve(`The language server ended with ${signal ?? `code ${code}`}. ${lastLines.join(" ")}`.trim()),
    );
    yield* ensure(function* () {
      child.stdin?.end();
      yield* race([lost.operation, sleep(GRACE_MS)]);
      child.kill("SIGKILL");
    });
    yield* started.operation;

    const { stdin, stdout, stderr } = child;
    if (!stdin || !stdout || !stderr) throw new Error(`${program} has no standard streams`);
    createInterface(stderr).on("line", (raw) => {
      const line = stripVTControlCharacters(raw);
      log.info(line);
      if (lastLines.push(line.slice(0, 300)) > LINES_QUOTED) lastLines.shift();
    });
    const transports = { reader: new StreamMessageReader(stdout), writer: new StreamMessageWriter(stdin) };
    yield* provide({ transports, lost: lost.operation });
  });
}
