import { hash, scryptSync } from "node:crypto";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { Logger } from "pino";
import { badSetting } from "../options.js";
import type { Caller } from "./writer.js";

const METHODS = {
  Admin: undefined,
  Execute: ["GET", "HEAD", "POST"],
  ReadOnly: ["GET", "HEAD"],
};
const ROLES = Object.keys(METHODS) as Role[];
const SHORTEST_SAFE = 24;

export type Role = keyof typeof METHODS;

/** Each bearer token with its role. */
export type ApiKeys = Record<string, Role>;

export const mayUse = (role: Role, method: string): boolean => METHODS[role]?.includes(method) !== false;

/** The role of that name, in any case. */
export const roleNamed = (name: unknown): Role | undefined =>
  ROLES.find((known) => known.toLowerCase() === String(name).toLowerCase());

/**
 * Reads `key:Role,…`. A malformed entry is an error that gives its position, never its text.
 * @example parseApiKeys("6f1c…:Admin,92ab…:ReadOnly")
 */
export function parseApiKeys(list: string): ApiKeys {
  const keys = new Map<string, Role>();
  for (const [n, entry] of list.split(",").entries()) {
    const [, key, name] = /^([!-~]+):(\w+)$/.exec(entry.trim()) ?? [];
    const role = roleNamed(name);
    const refusal = (fault: string): Error => new EarthCloudError("invalid_request", `API key ${n + 1} ${fault}.`);
    if (!key || !role) throw refusal(`must be written key:Role, the role one of ${ROLES.join(", ")}`);
    if ((keys.get(key) ?? role) !== role) throw refusal("repeats an earlier one, with another role");
    keys.set(key, role);
  }
  return Object.fromEntries(keys);
}

/** The same on every host. It stays in the trail for ever, so it is slow to make, and thereby slow to test guesses against. */
const fingerprint = (key: string): string =>
  scryptSync(key, "earthcloud.writer.v1", 16, { N: 2 ** 14, r: 8, p: 1 }).toString("hex");

/** Finds whose a token is. Keys are looked up by digest, so the time taken says nothing about them. */
export function keyring(keys: ApiKeys, log: Logger): (token: string) => Caller | undefined {
  const callers = new Map<string, () => Caller>();
  for (const [n, [key, name]] of Object.entries(keys).entries()) {
    const role = roleNamed(name);
    if (!role) throw badSetting("keys", `gives key ${n + 1} a role that is not one of ${ROLES.join(", ")}`);
    if (!/^[!-~]+$/.test(key)) throw badSetting("keys", `must be printable ASCII without spaces; key ${n + 1} is not`);
    if (key.length < SHORTEST_SAFE)
      log.warn({ key: n + 1 }, `API key ${n + 1} has under ${SHORTEST_SAFE} characters, so it may be guessed.`);
    const digest = hash("sha256", key);
    callers.set(digest, () => {
      const caller = { role, writer: { kind: "key", id: fingerprint(key) } };
      log.info({ key: n + 1, role, writer: caller.writer.id }, "first use of a key");
      callers.set(digest, () => caller);
      return caller;
    });
  }
  return (token) => callers.get(hash("sha256", token))?.();
}
