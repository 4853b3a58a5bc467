import { type Command, InvalidArgumentError } from "commander";
import { run } from "effection";
import { installAgents } from "../../host/agents.js";
import { loadSettings } from "../../host/load-settings.js";
import { installMasking } from "../../host/masking.js";
import { hostEngine, installPipelines } from "../../host/pipelines.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { Failed } from "../failure.js";

/** How long a timer or socket that a user's module left open may keep the process after its editor has gone. */
const LINGER_MS = 1000;

function processId(text: string): number {
  if (!/^\d{1,10}$/.test(text)) throw new InvalidArgumentError("It must be a process id.");
  return Number(text);
}

/** Sends all that is printed from now on to standard error, and gives the one way left to standard output. */
function reserveStdout(): (text: string) => void {
  const write = process.stdout.write.bind(process.stdout);
  process.stdout.write = process.stderr.write.bind(process.stderr);
  return write;
}

export function addLspCommand(program: Command): void {
  withConfigFlags(program.command("lsp"))
    .description("serve an editor with the language server for .cst pipelines, on stdio")
    .option("--stdio", "the default; accepted because editors add it")
    .option("--clientProcessId <pid>", "end when this process is gone", processId)
    .action(async (flags: ConfigFlags & { clientProcessId?: number }) => {
      // Before the configuration is loaded, since it may print too.
      const write = reserveStdout();
      const { serveStdio } = await import("@earthcloud/lsp");
      const settings = await loadSettings(configOptions(flags));
      const code = await run(function* () {
        const agents = yield* installAgents(settings);
        yield* installMasking(settings);
        yield* installPipelines(settings, agents);
        return yield* serveStdio(yield* hostEngine(), { write, clientProcessId: flags.clientProcessId });
      });
      setTimeout(() => process.exit(code), LINGER_MS).unref();
      if (code !== 0) throw new Failed(code);
    });
}
