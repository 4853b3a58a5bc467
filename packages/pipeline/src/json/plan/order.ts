/** Orders ids so that each follows those that it needs. Each cycle met on the way is given as `a, b, a`. */
export function order(
  ids: Iterable<string>,
  needs: (id: string) => Iterable<string>,
): { sorted: string[]; cycles: string[][] } {
  const sorted = new Set<string>();
  const cycles: string[][] = [];
  const inCycle = new Set<string>();
  // A stack of its own, since a chain can be longer than the call stack.
  const trail: { id: string; rest: Iterator<string> }[] = [];
  const positions = new Map<string, number>();

  function enter(id: string): void {
    if (sorted.has(id)) return;
    const position = positions.get(id);
    if (position === undefined) {
      positions.set(id, trail.length);
      trail.push({ id, rest: needs(id)[Symbol.iterator]() });
    } else if (!inCycle.has(id)) {
      const cycle = trail.slice(position).map((entry) => entry.id);
      for (const member of cycle) inCycle.add(member);
      cycles.push([...cycle, id]);
    }
  }

  for (const id of ids) {
    enter(id);
    for (let top = trail.at(-1); top; top = trail.at(-1)) {
      const next = top.rest.next();
      if (next.done) {
        trail.pop();
        sorted.add(top.id);
      } else enter(next.value);
    }
  }
  return { sorted: [...sorted], cycles };
}
