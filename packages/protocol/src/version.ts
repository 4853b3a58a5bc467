export const PROTOCOL_VERSION = "1.0";

/**
 * Whether we can talk to a peer of this version. Minor versions only add fields, so the major one decides.
 * @example isCompatibleVersion("1.3"); // true
 */
export function isCompatibleVersion(version: string): boolean {
  return /^1\.\d+$/.test(version);
}
