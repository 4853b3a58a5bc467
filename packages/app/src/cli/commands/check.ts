import { existsSync } from "node:fs";
import type { Command } from "commander";

const DEFAULTS = ["ts", "mts", "js", "mjs"].map((ending) => `earthcloud.config.${ending}`);

export function addCheckCommand(program: Command): void {
  program
    .command("check")
    .description("validate a configuration, without starting its agents")
    .argument("[file]", "default earthcloud.config.ts, or .js")
    .option("-e, --entrypoint <name>", "check this entrypoint")
    .option("--env-example", "print an .env file for it, and read no variable")
    .action(async (given: string | undefined, flags: { entrypoint?: string; envExample?: boolean }) => {
      const file = given ?? DEFAULTS.find(existsSync) ?? "earthcloud.config.ts";
      const { checkConfig, exampleOf } = await import("../../config/check.js");
      process.stdout.write(await (flags.envExample ? exampleOf : checkConfig)(file, flags.entrypoint));
    });
}
