import { EarthCloudError } from "@earthcloud/glyphir";
import { type HostOptions, type Settings, settingsOf } from "./options.js";

/** The settings, with the configuration applied. Without one, none of its code is loaded. */
export async function loadSettings(options: HostOptions): Promise<Settings> {
  const settings = settingsOf(options);
  if (options.config !== undefined) return (await import("../config/configure.js")).configure(settings, options.config);
  if (options.entrypoint !== undefined)
    throw new EarthCloudError("invalid_request", "An entrypoint needs a configuration.");
  return settings;
}
