import { hash } from "node:crypto";
import { EarthCloudError } from "@earthcloud/glyphir";

const METHODS = {
  Admin: undefined,
  Execute: ["GET", "HEAD", "POST"],
  ReadOnly: ["GET", "HEAD"],
};

export type Role = keyof typeof METHODS;

/** Each bearer token with its role. */
export type ApiKeys = Record<string, Role>;

/**
 * Reads `key:Role,…`. A malformed entry is an error that gives its position, never its text.
 * @example parseApiKeys("6f1c…:Admin,92ab…:ReadOnly")
 */
export function parseApiKeys(list: string): ApiKeys {
  const entries = list.split(",").map((entry, n): [string, Role] => {
    const [, key, name] = /^([!-~]+):(\w+)$/.exec(entry.trim()) ?? [];
    const role = Object.keys(METHODS).find((known) => known.toLowerCase() === name?.toLowerCase());
    if (key && role) return [key, role as Role];
    const roles = Object.keys(METHODS).join(", ");
    throw new EarthCloudError(
      "invalid_request",
      `API key ${n + 1} must be written key:Role, the role one of ${roles}.`,
    );
  });
  return Object.fromEntries(entries);
}

/** Keys are looked up by digest, so the time taken says nothing about them. */
export function bearerCheck(keys: ApiKeys): (authorization: string | undefined, method: string) => void {
  const roles = new Map(Object.entries(keys).map(([key, role]) => [hash("sha256", key), role]));
  if (roles.size === 0 || [...roles.values()].some((role) => !Object.hasOwn(METHODS, role))) {
    throw new EarthCloudError("invalid_request", "'keys' needs at least one key, each Admin, Execute or ReadOnly.");
  }
  return (authorization, method) => {
    const token = /^Bearer +(\S+)$/i.exec(authorization ?? "")?.[1];
    if (!token) throw new EarthCloudError("unauthorized", "Missing 'Authorization: Bearer <key>' header.");
    const role = roles.get(hash("sha256", token));
    if (!role) throw new EarthCloudError("unauthorized", "The key in the 'Authorization' header is not known.");
    if (METHODS[role]?.includes(method) === false) {
      throw new EarthCloudError("forbidden", `A key with the role ${role} may not use ${method}.`);
    }
  };
}
