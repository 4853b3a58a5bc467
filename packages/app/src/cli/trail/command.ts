import { EarthCloudError } from "@earthcloud/glyphir";
import type { Command } from "commander";
import type { Host } from "../../host/create-host.js";
import { loadSettings } from "../../host/load-settings.js";
import { requireBegunTrail } from "../../host/trail-files.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { withHost } from "../with-host.js";

export interface Flags extends ConfigFlags {
  json?: boolean;
}

export const misuse = (message: string): EarthCloudError => new EarthCloudError("invalid_request", message);

export const subcommand = (group: Command, name: string, description: string): Command =>
  withConfigFlags(group.command(name)).description(description).option("--json", "print JSON");

export async function withTrail<T>(flags: Flags, use: (trail: Host["trail"]) => Promise<T>): Promise<T> {
  const settings = await loadSettings(configOptions(flags));
  if (!settings.topology?.config.agents.some(({ id }) => id === "trail")) await requireBegunTrail(settings);
  return withHost(configOptions(flags), (host) => use(host.trail));
}
