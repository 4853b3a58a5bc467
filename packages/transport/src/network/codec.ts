import { MalformedMessageError, ProtocolErrorCode } from "@earthcloud/protocol";

const MAX_DEPTH = 256;
const LEADING_ID = /^\{\s*"jsonrpc":\s*"2\.0",\s*"id":\s*(?:"([^"\\]*)"|(\d+))/;

function isTooDeep(value: unknown, room: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return room === 0 || Object.values(value).some((child) => isTooDeep(child, room - 1));
}

/** Each level takes two characters, so short messages need no walk. */
function nestsTooDeeply(value: unknown, text: string): boolean {
  return text.length > 2 * MAX_DEPTH && isTooDeep(value, MAX_DEPTH);
}

/** Throws for a message that the peer would refuse, so that it costs one call and not the connection. */
export function encode(message: unknown, maxBytes: number): string {
  const text = JSON.stringify(message);
  if (text.length * 3 > maxBytes && Buffer.byteLength(text) > maxBytes) {
    throw new RangeError(`The message has ${Buffer.byteLength(text)} bytes, over the limit of ${maxBytes}.`);
  }
  if (nestsTooDeeply(message, text)) throw new RangeError(`The message is nested over ${MAX_DEPTH} levels deep.`);
  return text;
}

/**
 * Gives `undefined` for what is not JSON. A message that is nested too deeply loses its body but keeps its id,
 * so that its call fails as malformed instead of waiting for ever.
 */
export function decode(text: string): unknown {
  try {
    const value = JSON.parse(text);
    if (!nestsTooDeeply(value, text)) return value;
    const { jsonrpc, id, method } = value;
    return method === undefined ? { jsonrpc, id } : { jsonrpc, id, method };
  } catch {
    return undefined;
  }
}

/** Stands in for a message that cannot be read but shows its id, so that its call fails instead of waiting. */
export function unreadable(
  text: string,
  why = "it is not JSON",
  code: number = ProtocolErrorCode.ParseError,
): MalformedMessageError | undefined {
  const [, name, number] = LEADING_ID.exec(text.slice(0, 300)) ?? [];
  if (name === undefined && number === undefined) return undefined;
  return new MalformedMessageError(`Malformed message: ${why}.`, code, name ?? Number(number));
}
