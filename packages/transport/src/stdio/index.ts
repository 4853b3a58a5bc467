import { ensure, type Operation } from "effection";
import { createInbox } from "../network/flow.js";
import { limitsOf } from "../network/limits.js";
import { checkTimeout } from "../session/session.js";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";
import { type Command, useChild } from "./child.js";
import { readMessages, writeMessages } from "./pipes.js";

const TAIL_CHARACTERS = 2000;
/** How long the exit and the end of the pipes, which come in either order, wait for each other. */
const LINGER_MS = 500;

export interface StdioTransportOptions extends Command {
  /** Gets the child's stderr, and whatever on its stdout is not JSON. By default that goes to this process's stderr. */
  stderr?(text: string): void;
  /** How long the child has to exit after shutdown, and again after SIGTERM; 1,000 by default. */
  graceMs?: number;
  /** The largest message sent or received, as UTF-8 JSON; 16 MiB by default. */
  maxMessageBytes?: number;
}

function showOnStderr(text: string): void {
  process.stderr.write(text);
}

/**
 * Runs an agent as a child process that speaks lines of JSON. If it ends, the error says how, and quotes its stderr.
 * @example yield* installRemoteAgent(Tides, stdioTransport({ command: "node", arguments: ["tides.js"] }));
 */
export function stdioTransport(options: StdioTransportOptions): AgentTransportFactory {
  const { command, cwd, stderr = showOnStderr, graceMs = 1000 } = options;
  const { maxMessageBytes } = limitsOf(options);
  checkTimeout("graceMs", graceMs);
  if (typeof command !== "string" || command === "") throw new TypeError("'command' must name a program.");

  return function* (): Operation<AgentTransport> {
    const child = yield* useChild(options, graceMs);
    const inbox = createInbox();
    let tail = "";

    function show(text: string): void {
      tail = (tail + text).slice(-TAIL_CHARACTERS);
      stderr(text);
    }

    function close(): void {
      const { exitCode, signalCode } = child;
      const exit = exitCode === null ? "closed its input or output" : `exited with code ${exitCode}`;
      const said = tail.trim() === "" ? "" : ` Its stderr ended with:\n${tail.trimEnd()}`;
      inbox.close(`'${command}' ${signalCode ? `was ended by ${signalCode}` : exit}.${said}`);
    }

    function closeSoon(): void {
      setTimeout(close, LINGER_MS).unref();
    }

    child.on("error", ({ message }) =>
      inbox.close(`'${command}' could not start${cwd ? ` in ${cwd}` : ""}: ${message}.`),
    );
    child.on("close", close).on("exit", closeSoon);
    for (const pipe of [child.stdin, child.stdout]) pipe.on("close", closeSoon);
    child.stderr.setEncoding("utf8").on("data", show);
    readMessages(child.stdout, inbox, maxMessageBytes, show);
    yield* ensure(() => inbox.close("The host has gone."));
    return { receive: inbox.stream, send: writeMessages(child.stdin, inbox, maxMessageBytes) };
  };
}
