import type { Block } from "./ir.js";
import { isObject, objectsOf, textOf } from "./loose.js";

/** Visits objects in reading order, each once, without recursion. */
function* walk<Node>(roots: Node[], below: (node: Node) => Node[]): Generator<Node> {
  const seen = new Set<Node>();
  const pending = objectsOf(roots).reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (seen.has(node)) continue;
    seen.add(node);
    yield node;
    for (const child of objectsOf(below(node)).reverse()) pending.push(child);
  }
}

/** The blocks and all their descendants, in reading order. */
export function allBlocks(blocks: Block[]): Block[] {
  return [...walk(blocks, (block) => block.children ?? [])];
}

/** The text of inline nodes or of lists, however deep, without markup. */
export function plainText(nodes: unknown[]): string {
  const below = (node: unknown): unknown[] => (isObject(node) ? [node.children, node.items, node.subList].flat() : []);
  let text = "";
  for (const node of walk(nodes, below)) {
    if (!isObject(node)) continue;
    const separates = node.type === "break" || node.type === undefined;
    text += separates ? " " : textOf(node.value) || textOf(node.alt);
  }
  return text;
}

/** Returns a function that tells repeated names apart: `a`, `a-1`, `a-2`. */
export function createNamer(): (name: string) => string {
  const repeats = new Map<string, number>();
  return (name) => {
    let unique = name;
    while (repeats.has(unique)) {
      const count = (repeats.get(name) ?? 0) + 1;
      repeats.set(name, count);
      unique = `${name}-${count}`;
    }
    repeats.set(unique, 0);
    return unique;
  };
}
