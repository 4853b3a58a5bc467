import type { Command } from "commander";
import type { HostOptions } from "../host/options.js";

export interface ConfigFlags {
  config?: string;
  entrypoint?: string;
}

export const withConfigFlags = (command: Command): Command =>
  command
    .option("-c, --config <file>", "a configuration file, such as earthcloud.config.ts")
    .option("-e, --entrypoint <name>", "one of its entrypoints");

export const configOptions = ({ config, entrypoint }: ConfigFlags): HostOptions => ({ config, entrypoint });
