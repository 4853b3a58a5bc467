import type { Command } from "commander";
import { run } from "effection";
import { installAgents } from "../../host/agents.js";
import { loadSettings } from "../../host/load-settings.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";

export function addMcpCommand(program: Command): void {
  withConfigFlags(program.command("mcp"))
    .description("offer parse, realize, route and the trail as MCP tools, on stdio")
    .action(async (flags: ConfigFlags) => {
      const settings = await loadSettings(configOptions(flags));
      const { serveMcp } = await import("@earthcloud/mcp");
      await run(function* () {
        yield* installAgents(settings);
        yield* serveMcp();
      });
    });
}
