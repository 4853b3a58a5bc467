import { EarthCloudError } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { verifyStore } from "../audit/verify-store.js";
import type { SigningKey } from "../keys/signing-key.js";
import { ownCheckpoint, signedHead } from "../log/head.js";
import { nextTurn } from "../log/next-turn.js";
import type { TrailStore } from "../store/port.js";
import { readPeaks } from "../tree/stored-tree.js";
import { readPage } from "./page.js";
import { unfinishedSize } from "./unfinished.js";

export interface CopyOptions {
  from: TrailStore;
  to: TrailStore;
  key: SigningKey;
}

export interface Copied {
  /** How many events this call added. */
  copied: number;
  /** The target's, as verified. */
  size: number;
  root: string;
}

function* verified(which: string, store: TrailStore, key: SigningKey): Operation<{ size: number; root: string }> {
  const { problems, size, root } = yield* verifyStore({ store, key });
  if (!problems[0]) return { size, root };
  throw new EarthCloudError("unavailable", `The ${which} fails verification. ${problems[0].message}`);
}

/** The target's note and size, if the shorter of the two logs is the beginning of the other. */
function* startingPoint({ from, to, key }: CopyOptions, size: number): Operation<{ note?: string; held: number }> {
  const refuse = (why: string): Error =>
    new EarthCloudError("conflict", `The target holds another log: ${why}. Nothing was copied; use an empty one.`);
  const [note, first] = yield* to.read(function* (target) {
    return [yield* target.checkpoint(), yield* target.nextIndex(-1)] as const;
  });
  if (note === undefined && first === undefined) return { held: 0 };
  const held = note === undefined ? undefined : (unfinishedSize(note) ?? ownCheckpoint(note, key)?.size);
  if (held === undefined) throw refuse("this key did not sign it");
  const peaksIn = (store: TrailStore): Operation<string[][]> =>
    store.read((snapshot) => readPeaks(snapshot, [[0, Math.min(held, size)]]));
  if (String(yield* peaksIn(from)) !== String(yield* peaksIn(to))) throw refuse("its events are not the source's");
  return { note, held };
}

/**
 * Copies a log a page at a time, erasures included, and verifies it before and after. Writers may carry on with the
 * source. The target must be empty or hold a part of the same log; a second call goes on from where the first ended.
 * Until a copy has finished, no log can be opened on its target.
 * @example const { copied } = yield* copyStore({ from: sqliteStore, to: postgresStore, key });
 */
export function* copyStore(options: CopyOptions): Operation<Copied> {
  const { from, to, key } = options;
  const { size } = yield* from.read((source) => signedHead(source, key));
  let { note, held } = yield* startingPoint(options, size);
  yield* verified("source", from, key);
  const start = held;
  let erased = false;
  for (let done = held >= size && note !== undefined; !done; yield* nextTurn()) {
    const { change, last } = yield* from.read((source) => readPage(source, key, held));
    yield* to.write(function* (target) {
      if ((yield* target.checkpoint()) === note) return { change, result: undefined };
      throw new EarthCloudError("conflict", "Something else is writing to the target. Stop it, and copy again.");
    });
    [note, held, done] = [change.checkpoint, held + change.entries.length, last];
    erased ||= change.erase !== undefined;
  }
  // An earlier call may have been cut short between an erasure and this.
  if (erased || start > 0) yield* to.purge();
  return { copied: held - start, ...(yield* verified("copy", to, key)) };
}
