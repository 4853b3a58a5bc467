import { settingsFiles, storedValue } from "./file.js";
import { checked, KEYS, type KeyName } from "./keys.js";

export interface ServerFlags {
  server?: string;
  token?: string;
}

export interface Setting {
  value?: string;
  /** A flag, a variable, a file or "default". */
  source: string;
}

const isBlank = (value: unknown): boolean => value === undefined || value === null || String(value).trim() === "";

/** The value that is in force: from its flag, else the environment, else a file, else its default. */
export async function settingOf(name: KeyName, flags: ServerFlags = {}): Promise<Setting> {
  const { flag, variable, otherwise } = KEYS[name];
  // A blank flag is refused: `--server "$UNSET"` must not deploy to some other server.
  if (flag && flags[flag] !== undefined) return { value: checked(name, flags[flag], `--${flag}`), source: `--${flag}` };
  for (const source of variable ? [`EARTHCLOUD_${variable}`, `CONSTELLATION_${variable}`] : []) {
    if (!isBlank(process.env[source])) return { value: checked(name, process.env[source], source), source };
  }
  for (const source of settingsFiles()) {
    const value = await storedValue(source, name);
    if (!isBlank(value)) return { value: checked(name, value, `${name} in ${source}`), source };
  }
  return { value: otherwise, source: "default" };
}
