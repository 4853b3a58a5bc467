import { EarthCloudError } from "@earthcloud/glyphir";
import type { Operation } from "effection";
import { unfinishedSize } from "../copy/unfinished.js";
import type { SigningKey } from "../keys/signing-key.js";
import { damaged } from "../store/damaged.js";
import type { Snapshot } from "../store/port.js";
import { Frontier } from "../tree/frontier.js";
import { readPeaks } from "../tree/stored-tree.js";
import { type Checkpoint, readCheckpoint } from "../verify/checkpoint.js";

/** What a stored note says, if `key` signed it. Ed25519 is deterministic, so signing again is a check. */
export function ownCheckpoint(note: string, key: SigningKey): Checkpoint | undefined {
  const checkpoint = readCheckpoint(note);
  return checkpoint && key.checkpoint(checkpoint.size, checkpoint.root) === note ? checkpoint : undefined;
}

export function* signedHead(snapshot: Snapshot, key: SigningKey): Operation<Checkpoint & { note: string }> {
  const note = yield* snapshot.checkpoint();
  if (note === undefined) throw damaged("its checkpoint is missing");
  const checkpoint = ownCheckpoint(note, key);
  if (checkpoint) return { ...checkpoint, note };
  if (unfinishedSize(note) !== undefined)
    throw new EarthCloudError(
      "unavailable",
      'A copy into this store has not finished. Run "earthcloud trail copy" again.',
    );
  throw new EarthCloudError(
    "unavailable",
    `The trail's checkpoint was not signed by this key (${key.verifierKey}). Restore the key file or ` +
      'EARTHCLOUD_SIGNING_KEY that the trail began with; if this is that key, run "earthcloud trail verify".',
  );
}

/** The last event of a trail. */
export interface Tip {
  seq: number;
  hash: string;
}

const KEPT_TIPS = 16_384;

/** What growing a log needs. */
export interface Edge {
  tree: Frontier;
  /** Of some trails only. */
  tips: Map<string, Tip>;
}

export interface Head {
  /**
   * The edge is the caller's alone, to change. Its tree is always one that this key signed, so growing it cannot make
   * tampering look sound.
   */
  open(snapshot: Snapshot): Operation<Edge>;
  /** Takes the edge back, and gives its checkpoint. */
  sign(edge: Edge): string;
}

/** Remembers the edge that it last signed. After another writer's commit, or a failed one, it reads the store's. */
export function createHead(key: SigningKey): Head {
  let known: { note: string; edge: Edge } | undefined;
  return {
    *open(snapshot) {
      const last = known;
      known = undefined;
      if (last && last.note === (yield* snapshot.checkpoint())) return last.edge;
      const { size, root } = yield* signedHead(snapshot, key);
      const [peaks] = yield* readPeaks(snapshot, [[0, size]]);
      const tree = new Frontier(size, peaks);
      if (tree.root !== root) throw damaged("its hashes do not match its checkpoint");
      return { tree, tips: new Map() };
    },
    sign(edge) {
      if (edge.tips.size > KEPT_TIPS) edge.tips.clear();
      known = { note: key.checkpoint(edge.tree.size, edge.tree.root), edge };
      return known.note;
    },
  };
}
