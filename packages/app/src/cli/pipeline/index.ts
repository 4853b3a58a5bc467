import { type Command, Option } from "commander";
import { withConfigFlags } from "../config-flags.js";
import { Failed } from "../failure.js";
import { act, each, type GroupFlags } from "./command.js";
import { EXIT } from "./exit.js";
import type { RunFlags } from "./local/run.js";
import type { VizFlags } from "./local/viz.js";
import { Output } from "./output.js";

const FILE = "a .cst program or a JSON pipeline; - for standard input";
const EXIT_CODES = `
Exit codes: 0 done or suspended, 1 compile error, 2 run failed, 3 cannot connect,
4 authentication, 5 not found, 6 conflict, 10 usage`;

function addFileCommands(group: Command): void {
  const command = (name: string, does: string): Command =>
    group.command(name).description(does).argument("<file>", FILE);

  const compile = command("compile", "check a pipeline, and print its hash or every error");
  act<GroupFlags>(compile, async (...given) => (await import("./local/compile.js")).compile(...given));

  const run = command("run", "run a pipeline, and print its outputs")
    .option("-i, --input <name=value>", "an input, as JSON or plain text; or a .json file of inputs (repeatable)", each)
    .option("-f, --input-file <file>", "a JSON object of inputs; - for standard input (repeatable)", each)
    .option("--resume <id>", "carry on a suspended run")
    .option("--env <name=value>", "what {{env.NAME}} reads; a name alone passes that variable on (repeatable)", each)
    .option("--secret <name>", "pass that environment variable on as {{secrets.NAME}} (repeatable)", each);
  act<RunFlags>(run, async (...given) => (await import("./local/run.js")).run(...given));

  const viz = command("viz", "print a pipeline's graph").addOption(
    new Option("-F, --format <format>", "how to write it (default: dot)").choices(["dot", "json", "mermaid"]),
  );
  act<VizFlags>(viz, async (...given) => (await import("./local/viz.js")).viz(...given));
}

export function addPipelineCommands(program: Command): void {
  const group = withConfigFlags(program.command("pipeline").description("compile, run and draw pipelines"))
    .option("-j, --json", "print one JSON document, for a failure too")
    .option("-q, --quiet", "print only the answer and errors")
    .option("-v, --verbose", "tell of each call as it starts and ends")
    .option("--encoding <name>", "the encoding of the files, if it is guessed wrongly")
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("afterAll", EXIT_CODES);
  // Subcommands inherit this. Commander has already printed the message.
  group.exitOverride((error) => {
    if (error.exitCode === 0) throw error;
    const message = error.code === "commander.help" ? "Give a command." : error.message.replace(/^error: /, "");
    new Output(group.opts()).answer({ success: false, error: message }, "");
    throw new Failed(EXIT.usage);
  });
  addFileCommands(group);
}

/** Reads `earthcloud --json pipeline run` as `earthcloud pipeline --json run`. */
export function flagsAfterGroup(args: string[]): string[] {
  const at = args.indexOf("pipeline");
  return at > 0 && args[0]?.startsWith("-") ? ["pipeline", ...args.slice(0, at), ...args.slice(at + 1)] : args;
}
