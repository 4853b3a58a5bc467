import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, until } from "effection";
import type { SigningKey } from "../keys/signing-key.js";
import { prove } from "../log/prove.js";
import type { TrailStore } from "../store/port.js";
import { type Checkpoint, openCheckpoint, readCheckpoint } from "../verify/checkpoint.js";
import { verifyConsistency } from "../verify/proofs.js";

/** Why the store's tree, `now`, is not the saved checkpoint's with more added, if it is not. */
export function* faultSince(
  store: TrailStore,
  key: SigningKey,
  note: string,
  now: Pick<Checkpoint, "size" | "root">,
): Operation<string | undefined> {
  if (!readCheckpoint(note)) {
    throw new EarthCloudError("invalid_request", "'checkpoint' must be a signed note: an origin, a size and a root.");
  }
  const saved = yield* until(openCheckpoint(note, key.verifierKey).catch((error: Error) => error));
  if (saved instanceof Error) {
    return `The saved checkpoint is not this log's: it was changed, or the log was begun again with another key. ${saved.message}`;
  }
  if (saved.size > now.size) {
    return `The log was cut short: the saved checkpoint has ${saved.size} events, and the store has ${now.size}.`;
  }
  if (saved.size === 0) return undefined;
  const rewritten = `The log was rewritten: its first ${saved.size} events are not those of the saved checkpoint.`;
  try {
    const { hashes } = yield* store.read((snapshot) =>
      prove(snapshot, { kind: "consistency", from: saved.size }, now.size),
    );
    return (yield* until(verifyConsistency({ earlier: saved, later: now, hashes }))) ? undefined : rewritten;
  } catch (error) {
    return `The log cannot be compared with the saved checkpoint. ${EarthCloudError.from(error).message}`;
  }
}
