/** Folds one more number into a hash. Stored models hold these hashes, so a change here needs a new format version. */
export function mix(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}

/** The hash of two or three things in order, kept apart from other kinds of feature by `kind`. */
export function combine(kind: number, first: number, second: number, third = 0): number {
  return mix(mix(mix(mix(0x2545f491, kind), first), second), third);
}

export function hashText(text: string, start = 0, end = text.length): number {
  let hash = 0x1b873593;
  for (let at = start; at < end; at++) hash = mix(hash, text.charCodeAt(at));
  return hash;
}
