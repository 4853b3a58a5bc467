import type { createProgram } from "../../packages/app/src/cli/program.js";

type Command = ReturnType<typeof createProgram>;
type Parameter = Command["options"][number] | Command["registeredArguments"][number];

function notesOn({ argChoices, defaultValue }: Parameter): string {
  const choices = argChoices ? ` (${argChoices.join(" | ")})` : "";
  return defaultValue === undefined ? choices : `${choices} = ${JSON.stringify(defaultValue)}`;
}

/** A command and all below it, each with its arguments, flags, choices and defaults. Help texts are left out. */
export function reportCommands(command: Command, above = ""): string {
  const name = `${above}${command.name()}`;
  const args = command.registeredArguments.map((argument) => {
    const word = `${argument.name()}${argument.variadic ? "..." : ""}`;
    return ` ${argument.required ? `<${word}>` : `[${word}]`}${notesOn(argument)}`;
  });
  const flags = command.options.map((flag) => `  ${flag.flags}${notesOn(flag)}${flag.mandatory ? ", required" : ""}\n`);
  const aliases = command.aliases().map((alias) => `|${alias}`);
  const below = command.commands.map((child) => reportCommands(child, `${name} `));
  return [`${name}${aliases.join("")}${args.join("")}\n${flags.sort().join("")}`, ...below.sort()].join("\n");
}
