import type { Command } from "commander";
import type { ConfigFlags } from "../config-flags.js";
import { Failed } from "../failure.js";
import { commandErrorOf, EXIT } from "./exit.js";
import { Output, type OutputFlags } from "./output.js";
import type { ServerFlags } from "./settings/setting.js";

/** The flags of the `pipeline` group, which stand before or after its subcommands. */
export interface GroupFlags extends OutputFlags, ConfigFlags, ServerFlags {
  encoding?: string;
}

export type Body<Flags> = (args: string[], flags: Flags, output: Output) => Promise<void>;

export const FILE = "a .cst program or a JSON pipeline; - for standard input";

/** Collects a repeated flag. */
export const each = (value: string, before: string[] = []): string[] => [...before, value];

export const withInputFlags = (command: Command): Command =>
  command
    .option("-i, --input <name=value>", "an input, as JSON or plain text; or a .json file of inputs (repeatable)", each)
    .option("-f, --input-file <file>", "a JSON object of inputs; - for standard input (repeatable)", each);

/**
 * Gives a subcommand its body, which is loaded when it is needed and gets the group's flags too. Whatever it throws
 * becomes an answer and an exit code.
 */
export function act<Flags extends GroupFlags>(
  command: Command,
  load: (flags: GroupFlags) => Promise<Body<Flags>>,
): void {
  command.action(async () => {
    const flags = command.optsWithGlobals() as Flags;
    const output = new Output(flags);
    try {
      await (await load(flags))(command.args, flags, output);
    } catch (thrown) {
      const error = commandErrorOf(thrown);
      output.fail(error.message, error.details);
      throw new Failed(EXIT[error.kind]);
    }
  });
}
