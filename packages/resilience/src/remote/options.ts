import type { Serializer } from "../cache/serializer.js";
import { jsonSerializer } from "../cache/serializer.js";
import { checkDuration } from "../numbers.js";

/** What the back ends on servers have in common. Times are in milliseconds. */
export interface RemoteOptions {
  /** Keys are stored as `prefix:key`. Default: none. */
  keyPrefix?: string;
  /** A server that takes longer to answer counts as down. Default 2,500. */
  operationTimeout?: number;
  /** Default 5,000. */
  connectionTimeout?: number;
  /** The pause between attempts to connect doubles from 100 up to this. Default 30,000. */
  maxReconnectDelay?: number;
  /** Default: JSON. */
  serializer?: Serializer;
  /** Told once for each outage of a server, which otherwise shows only as misses. */
  onOutage?(error: Error): void;
}

export type Settings = Required<RemoteOptions>;

export function settingsOf(options: RemoteOptions): Settings {
  const { operationTimeout = 2500, connectionTimeout = 5000, maxReconnectDelay = 30_000 } = options;
  const { keyPrefix = "", serializer = jsonSerializer, onOutage = () => {} } = options;
  const times = { operationTimeout, connectionTimeout, maxReconnectDelay };
  for (const [name, ms] of Object.entries(times)) checkDuration(name, ms);
  return { ...times, keyPrefix, serializer, onOutage };
}

export function prefixed(prefix: string, key: string): string {
  return prefix ? `${prefix}:${key}` : key;
}
