import { Command } from "commander";
import { version } from "../version.js";
import { addAgentCommand } from "./commands/agent.js";
import { addBlockCommands } from "./commands/block.js";
import { addCheckCommand } from "./commands/check.js";
import { addConformanceCommand } from "./commands/conformance.js";
import { addDomainCommands } from "./commands/domain.js";
import { addLspCommand } from "./commands/lsp.js";
import { addMcpCommand } from "./commands/mcp.js";
import { addModelCommands } from "./commands/models.js";
import { addServeCommand } from "./commands/serve.js";
import { addTrailCommands } from "./commands/trail.js";
import { addTurnCommands } from "./commands/turn.js";
import { addPipelineCommands } from "./pipeline/index.js";

/** Every command with its flags. What a command needs is loaded only when it runs. */
export function createProgram(): Command {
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
    addConformanceCommand,
    addPipelineCommands,
  ])
    add(program);
  return program;
}
