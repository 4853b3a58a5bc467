import { EarthCloudError } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import type { Topology } from "../host/options.js";

/** A copy of an error and its causes without secrets, and without other fields, which could hold them. */
function redacted(error: unknown, redact: Topology["redact"], depth = 0): Error {
  if (!(error instanceof Error)) return new Error(redact(String(error)));
  const options = error.cause === undefined || depth > 8 ? {} : { cause: redacted(error.cause, redact, depth + 1) };
  const stack = redact(error.stack ?? "");
  const message = redact(error.message);
  const { code } = error as { code?: unknown };
  const ours = EarthCloudError.from(error);
  return ours.code === code
    ? Object.assign(new EarthCloudError(ours.code, message, options), { stack })
    : Object.assign(new Error(message, options), { name: error.name, stack }, code !== undefined && { code });
}

/** Errors leave this without secrets, and one with a code of ours is an `EarthCloudError` even if it crossed a transport. */
export function* discreetly<T>({ redact }: Topology, operation: () => Operation<T>): Operation<T> {
  try {
    return yield* operation();
  } catch (error) {
    throw redacted(error, redact);
  }
}
