/**
 * A configuration that cannot be used. The message names each place or variable at fault, and never a value.
 * @example try { resolveConfig(config); } catch (error) { if (error instanceof ConfigError) console.error(error.message); }
 */
export class ConfigError extends Error {
  override readonly name = "ConfigError";
  readonly code = "invalid_request";
}
