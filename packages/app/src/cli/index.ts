import { Command, CommanderError } from "commander";
import { exportingSpans } from "../host/telemetry.js";
import { version } from "../version.js";
import { addAgentCommand } from "./commands/agent.js";
import { addBlockCommands } from "./commands/block.js";
import { addCheckCommand } from "./commands/check.js";
import { addDomainCommands } from "./commands/domain.js";
import { addLspCommand } from "./commands/lsp.js";
import { addMcpCommand } from "./commands/mcp.js";
import { addModelCommands } from "./commands/models.js";
import { addServeCommand } from "./commands/serve.js";
import { addTrailCommands } from "./commands/trail.js";
import { addTurnCommands } from "./commands/turn.js";
import { Failed, reportError } from "./failure.js";
import { addPipelineCommands, flagsAfterGroup } from "./pipeline/index.js";

/**
 * Runs the `earthcloud` command, and gives its exit code.
 * @example process.exitCode = await main(["parse", "Where is my order?"]);
 */
export async function main(args: string[]): Promise<number> {
  // `earthcloud … | head` closes the pipe early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
  const program = new Command("earthcloud")
    .description("The meaning layer for multilingual AI.")
    .version(version())
    .showHelpAfterError("Add --help for usage.")
    .exitOverride();
  for (const add of [
    addTurnCommands,
    addBlockCommands,
    addDomainCommands,
    addModelCommands,
    addServeCommand,
    addAgentCommand,
    addMcpCommand,
    addLspCommand,
    addCheckCommand,
    addTrailCommands,
    addPipelineCommands,
  ])
    add(program);
  try {
    await exportingSpans(() =>
      program.parseAsync(args.length > 0 ? flagsAfterGroup(args) : ["--help"], { from: "user" }),
    );
    return 0;
  } catch (error) {
    if (error instanceof CommanderError || error instanceof Failed) return error.exitCode;
    reportError(error, { json: args.includes("--json") });
    return 1;
  }
}
