import { type Command, Option } from "commander";
import { withConfigFlags } from "../config-flags.js";
import { Failed } from "../failure.js";
import { act, each, FILE, type GroupFlags, withInputFlags } from "./command.js";
import { CommandError, EXIT, messageOf } from "./exit.js";
import { Output } from "./output.js";
import { addDeployCommands, addServerCommands } from "./remote/commands.js";
import { KEY_NAMES } from "./settings/keys.js";

const EXIT_CODES = `
Exit codes: 0 done or suspended, 1 compile error, 2 run failed, 3 cannot connect,
4 authentication, 5 not found, 6 conflict, 10 usage`;

/** Only the flag sends a file to a server: a variable or a setting never does. */
function onServer({ server, config, entrypoint }: GroupFlags): boolean {
  if (server !== undefined && (config || entrypoint))
    throw new CommandError("usage", "--config and --entrypoint set up a local host, so they do not go with --server.");
  return server !== undefined;
}

function addFileCommands(group: Command): void {
  const command = (name: string, does: string): Command =>
    group.command(name).description(does).argument("<file>", FILE);

  const compile = command("compile", "check a pipeline, and print its hash or every error");
  act(
    compile,
    async (flags) => (await (onServer(flags) ? import("./remote/files.js") : import("./local/compile.js"))).compile,
  );

  const run = withInputFlags(command("run", "run a pipeline, and print its outputs"))
    .option("--resume <id>", "carry on a suspended run")
    .option("--env <name=value>", "what {{env.NAME}} reads; a name alone passes that variable on (repeatable)", each)
    .option("--secret <name>", "pass that environment variable on as {{secrets.NAME}} (repeatable)", each);
  act(run, async (flags) => (await (onServer(flags) ? import("./remote/run.js") : import("./local/run.js"))).run);

  const viz = command("viz", "print a pipeline's graph").addOption(
    new Option("-F, --format <format>", "how to write it (default: dot)").choices(["dot", "json", "mermaid"]),
  );
  act(viz, async (flags) => (await (onServer(flags) ? import("./remote/files.js") : import("./local/viz.js"))).viz);
}

function addSettingsCommands(group: Command): void {
  const config = group.command("config").description("the server, key and formats that these commands use");
  const load = (): Promise<typeof import("./settings/commands.js")> => import("./settings/commands.js");
  const keyed = (name: string, does: string): Command =>
    config.command(name).description(does).argument("<key>", KEY_NAMES.join(", "));
  act(
    config.command("show").description("print each setting and where it comes from"),
    async () => (await load()).show,
  );
  act(keyed("get", "print one setting"), async () => (await load()).get);
  act(
    keyed("set", "save one setting").argument("<value>", '- for standard input; "" removes it'),
    async () => (await load()).set,
  );
}

/** Applies `defaults.output` before the subcommand reads its arguments, so that a usage error follows it too. */
async function applyDefaultOutput(group: Command, subcommand: Command): Promise<void> {
  if (group.opts().json !== undefined) return;
  try {
    const { settingOf } = await import("./settings/setting.js");
    if ((await settingOf("defaults.output")).value === "json") group.setOptionValue("json", true);
  } catch (error) {
    // `config` tells of the fault itself, or mends it.
    if (subcommand.name() !== "config") new Output(group.opts()).warn(messageOf(error));
  }
}

export function addPipelineCommands(program: Command): void {
  const group = withConfigFlags(program.command("pipeline").description("compile, run, draw and deploy pipelines"))
    .option("-s, --server <url>", "the server; compile, run and viz are local without this flag")
    .option("-t, --token <key>", "its API key")
    .option("-j, --json", "print one JSON document, for a failure too")
    .option("--no-json", "print for a person, whatever defaults.output says")
    .option("-q, --quiet", "print only the answer and errors")
    .option("-v, --verbose", "tell of each call as it starts and ends")
    .option("--encoding <name>", "the encoding of the files, if it is guessed wrongly")
    .configureHelp({ showGlobalOptions: true })
    .addHelpText("afterAll", EXIT_CODES)
    .hook("preSubcommand", applyDefaultOutput);
  // Subcommands inherit this. Commander has already printed the message.
  group.exitOverride((error) => {
    if (error.exitCode === 0) throw error;
    const message = error.code === "commander.help" ? "Give a command." : error.message.replace(/^error: /, "");
    new Output(group.opts()).answer({ success: false, error: message }, "");
    throw new Failed(EXIT.usage);
  });
  for (const add of [addFileCommands, addDeployCommands, addServerCommands, addSettingsCommands]) add(group);
}

/** The root takes a bare `--version` wherever it stands, but leaves `--version=2` to `deploy rollback`. */
function versionJoined(args: string[]): string[] {
  const at = args.indexOf("--version");
  if (args[0] !== "pipeline" || at < 0 || !args.includes("deploy") || !args.includes("rollback")) return args;
  const next = args[at + 1];
  const hasValue = next !== undefined && !/^-\D/.test(next);
  return [...args.slice(0, at), `--version=${hasValue ? next : ""}`, ...args.slice(at + (hasValue ? 2 : 1))];
}

/** Reads `earthcloud --json pipeline run` as `earthcloud pipeline --json run`. */
export function flagsAfterGroup(args: string[]): string[] {
  const at = args.indexOf("pipeline");
  const isLate = at > 0 && args[0]?.startsWith("-");
  return versionJoined(isLate ? ["pipeline", ...args.slice(0, at), ...args.slice(at + 1)] : args);
}
