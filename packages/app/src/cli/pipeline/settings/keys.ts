import { CommandError } from "../exit.js";

export interface Key {
  /** The name of its flag, and that of its variable after the prefix. */
  flag?: "server" | "token";
  variable?: string;
  otherwise?: string;
  /** What a good value is, for the message about a bad one. */
  expects: string;
  /** The value as it is used, if it is a good one. */
  read(text: string): string | undefined;
}

/** `localhost:8080` means `http://localhost:8080`. Any other machine needs its scheme, so that no key goes in clear by a guess. */
function address(text: string): string | undefined {
  const whole = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?(\/|$)/i.test(text) ? `http://${text}` : text;
  if (!/^https?:\/\/\S+$/i.test(whole) || !URL.canParse(whole)) return undefined;
  const { username, password } = new URL(whole);
  return username || password ? undefined : whole;
}

const oneOf = (...choices: string[]): Key => ({
  otherwise: choices[0],
  expects: `one of ${choices.join(", ")}`,
  read: (text) => choices.find((choice) => choice === text.toLowerCase()),
});

export type KeyName = "server.url" | "server.token" | "defaults.output" | "defaults.viz_format";

export const KEYS: Record<KeyName, Key> = {
  "server.url": {
    flag: "server",
    variable: "SERVER_URL",
    otherwise: "http://localhost:8080",
    expects: "an address that begins with http:// or https:// and holds no password",
    read: address,
  },
  "server.token": {
    flag: "token",
    variable: "TOKEN",
    expects: "printable ASCII with no spaces",
    read: (text) => (/^[!-~]+$/.test(text) ? text : undefined),
  },
  "defaults.output": oneOf("human", "json"),
  "defaults.viz_format": oneOf("dot", "json", "mermaid"),
};

export const KEY_NAMES = Object.keys(KEYS) as KeyName[];

export function keyNamed(name: string): KeyName {
  if (Object.hasOwn(KEYS, name)) return name as KeyName;
  throw new CommandError("usage", `There is no setting '${name}'. The settings are ${KEY_NAMES.join(", ")}.`);
}

/** The message never quotes the value, which may be a secret. */
export function checked(name: KeyName, value: unknown, where: string): string {
  const good = typeof value === "string" ? KEYS[name].read(value.trim()) : undefined;
  if (good === undefined) throw new CommandError("usage", `${where} must be ${KEYS[name].expects}.`);
  return good;
}
