import { checkTimeout } from "../session/session.js";

/** What both ends of a network connection may set. */
export interface ConnectionLimits {
  /** The time between heartbeats, 15,000 by default. A peer that is silent for two whole beats is dropped. */
  heartbeatMs?: number;
  /** The largest message sent or received, as UTF-8 JSON; 16 MiB by default. */
  maxMessageBytes?: number;
}

export type Limits = Required<ConnectionLimits>;

/** How much may wait in one direction of a connection before its producer is held back. */
export const HIGH_WATER_BYTES = 1 << 20;

/** How long a closing connection may take to say goodbye before it is cut. */
export const CLOSE_MS = 1000;

export function checkCount(name: string, value: number, least: number, most = 2 ** 31 - 1): void {
  if (!Number.isInteger(value) || value < least || value > most) {
    throw new RangeError(`'${name}' must be a whole number from ${least} to ${most}, not ${value}.`);
  }
}

export function limitsOf({ heartbeatMs = 15_000, maxMessageBytes = 16 << 20 }: ConnectionLimits): Limits {
  checkTimeout("heartbeatMs", heartbeatMs);
  checkCount("maxMessageBytes", maxMessageBytes, 1024, 256 << 20);
  return { heartbeatMs, maxMessageBytes };
}
