import { CommandError } from "../exit.js";
import { pairOf } from "./given.js";

export interface HostValueFlags {
  env?: string[];
  secret?: string[];
}

function variable(flag: string, name: string): [string, string] {
  const value = Object.hasOwn(process.env, name) ? process.env[name] : undefined;
  if (value === undefined) throw new CommandError("usage", `${flag} ${name}: that environment variable is not set.`);
  return [name, value];
}

function secretOf(name: string): [string, string] {
  if (!name.includes("=")) return variable("--secret", name);
  throw new CommandError("usage", "--secret takes the name of an environment variable: others can see a command line.");
}

/** All that the templates of a JSON pipeline can read of this machine. */
export function hostValuesOf({
  env = [],
  secret = [],
}: HostValueFlags): Record<"env" | "secrets", Record<string, string>> {
  return {
    env: Object.fromEntries(env.map((argument) => pairOf(argument) ?? variable("--env", argument))),
    secrets: Object.fromEntries(secret.map(secretOf)),
  };
}
