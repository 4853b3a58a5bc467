import { type Bytes, fromBase64, sha256, toBase64 } from "./bytes.js";
import { consistencyRanges, inclusionRanges } from "./shape.js";

/** A log at one size. Take it from `openCheckpoint`, never from whoever gave the proof. */
interface Tree {
  size: number;
  root: string;
}

function decode(hashes: readonly string[]): Bytes[] | undefined {
  const decoded = hashes.map(fromBase64);
  return decoded.every((hash): hash is Bytes => hash?.length === 32) ? decoded : undefined;
}

const ordered = (low: number, high: number): boolean =>
  Number.isSafeInteger(low) && Number.isSafeInteger(high) && low >= 0 && low < high;

/**
 * Whether `hashes` prove that the leaf is number `index` of the tree (RFC 9162, 2.1.3). All hashes are base64.
 * @example await verifyInclusion({ leaf: await eventHash(event), index: event.index, tree: checkpoint, hashes })
 */
export async function verifyInclusion(claim: {
  leaf: string;
  index: number;
  tree: Tree;
  hashes: readonly string[];
}): Promise<boolean> {
  const { leaf, index, tree, hashes } = claim;
  if (!ordered(index, tree.size)) return false;
  const ranges = inclusionRanges(index, tree.size);
  const [first, ...siblings] = decode([leaf, ...hashes]) ?? [];
  if (!first || siblings.length !== ranges.length) return false;
  let hash = first;
  for (const [step, sibling] of siblings.entries()) {
    const onLeft = (ranges[step]?.[0] ?? 0) < index;
    hash = await (onLeft ? sha256([1], sibling, hash) : sha256([1], hash, sibling));
  }
  return toBase64(hash) === tree.root;
}

/**
 * Whether `hashes` prove that `later` begins with all of `earlier` (RFC 9162, 2.1.4). An empty log proves nothing.
 * @example await verifyConsistency({ earlier: saved, later: checkpoint, hashes })
 */
export async function verifyConsistency(claim: {
  earlier: Tree;
  later: Tree;
  hashes: readonly string[];
}): Promise<boolean> {
  const { earlier, later, hashes } = claim;
  if (!ordered(earlier.size - 1, later.size)) return false;
  const ranges = consistencyRanges(earlier.size, later.size);
  if (hashes.length !== ranges.length) return false;
  const startsInProof = ranges[0]?.[1] === earlier.size;
  const [first, ...siblings] = decode(startsInProof ? hashes : [earlier.root, ...hashes]) ?? [];
  if (!first) return false;
  let [before, after] = [first, first];
  for (const [step, sibling] of siblings.entries()) {
    const onLeft = (ranges[step + Number(startsInProof)]?.[0] ?? 0) < earlier.size;
    if (onLeft) before = await sha256([1], sibling, before);
    after = await (onLeft ? sha256([1], sibling, after) : sha256([1], after, sibling));
  }
  return toBase64(before) === earlier.root && toBase64(after) === later.root;
}
