import type { Command } from "commander";
import type { ConfigFlags } from "../config-flags.js";
import { Failed } from "../failure.js";
import { commandErrorOf, EXIT } from "./exit.js";
import { Output, type OutputFlags } from "./output.js";

/** The flags of the `pipeline` group, which stand before or after its subcommands. */
export interface GroupFlags extends OutputFlags, ConfigFlags {
  encoding?: string;
}

/** Collects a repeated flag. */
export const each = (value: string, before: string[] = []): string[] => [...before, value];

/** Gives a subcommand its body, which gets the group's flags too. Whatever it throws becomes an answer and an exit code. */
export function act<Flags extends GroupFlags>(
  command: Command,
  body: (args: string[], flags: Flags, output: Output) => Promise<void>,
): void {
  command.action(async () => {
    const flags = command.optsWithGlobals() as Flags;
    const output = new Output(flags);
    try {
      await body(command.args, flags, output);
    } catch (thrown) {
      const error = commandErrorOf(thrown);
      output.fail(error.message, error.details);
      throw new Failed(EXIT[error.kind]);
    }
  });
}
