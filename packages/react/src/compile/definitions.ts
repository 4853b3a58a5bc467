import type { Data, Definition, FootnoteDefinition, Nodes, Parents, Root, RootContent } from "mdast";
import { LIMITS, LimitError } from "./limits.js";

/** The id of each footnote's block, by the list that stands for the footnote. */
export type FootnoteIds = Map<Nodes, string>;

/**
 * Rewrites the tree without definitions. Reference-style links and images become ordinary ones, and footnotes
 * become numbered items at the end. A definition that nothing uses is shown: it may be a list of sources.
 */
export function resolveDefinitions(root: Root): FootnoteIds {
  const targets = new Map<string, Definition>();
  const notes: FootnoteDefinition[] = [];
  const notesByLabel = new Map<string, FootnoteDefinition>();
  rewrite(root, (node) => {
    if (node.type === "definition" && !targets.has(node.identifier)) targets.set(node.identifier, node);
    if (node.type !== "footnoteDefinition") return node;
    notes.push(node);
    if (!notesByLabel.has(node.identifier)) notesByLabel.set(node.identifier, node);
    return undefined;
  });

  const used = new Set<Definition>();
  const numbers = new Map<FootnoteDefinition | undefined, number>();
  const numberOf = (note: FootnoteDefinition | undefined): number => {
    if (!numbers.has(note)) numbers.set(note, numbers.size + 1);
    return numbers.get(note) ?? 0;
  };
  let copied = 0;
  const resolve = (node: RootContent): RootContent => {
    const { position } = node;
    if (node.type === "footnoteReference") {
      const number = numberOf(notesByLabel.get(node.identifier));
      const data = { footnote: true } as Data;
      return {
        type: "link",
        url: `#glyph:fn-${number}`,
        children: [{ type: "text", value: `[${number}]` }],
        data,
        position,
      };
    }
    if (node.type !== "linkReference" && node.type !== "imageReference") return node;
    const target = targets.get(node.identifier);
    if (target) used.add(target);
    const { url = "", title } = target ?? {};
    copied += url.length + (title?.length ?? 0);
    if (copied > LIMITS.copiedCharacters) {
      throw new LimitError(`Links repeat more than ${LIMITS.copiedCharacters} characters of their definitions`);
    }
    return node.type === "linkReference"
      ? { type: "link", url, title, children: node.children, position }
      : { type: "image", url, title, alt: node.alt, position };
  };
  for (const parent of [root, ...notes]) rewrite(parent, resolve);

  const ids: FootnoteIds = new Map();
  const numbered = notes.map((note) => ({ note, start: numberOf(note) })).sort((a, b) => a.start - b.start);
  for (const { note, start } of numbered) {
    const { children, position } = note;
    const list: RootContent = {
      type: "list",
      ordered: true,
      start,
      children: [{ type: "listItem", children }],
      position,
    };
    if (ids.size === 0) root.children.push({ type: "thematicBreak", position });
    root.children.push(list);
    ids.set(list, `fn-${start}`);
  }
  rewrite(root, (node) => (node.type !== "definition" ? node : used.has(node) ? undefined : show(node)));
  return ids;
}

function show({ label, url, title, position }: Definition): RootContent | undefined {
  // `[//]: # (…)` is the customary way to write a comment.
  if (url === "#" || url === "") return undefined;
  const text = { type: "text", value: url } as const;
  return {
    type: "paragraph",
    position,
    children: [
      { type: "text", value: `[${label}]: ` },
      /^https?:/i.test(url) ? { type: "link", url, children: [text] } : text,
      ...(title ? [{ type: "text", value: ` ${title}` } as const] : []),
    ],
  };
}

/** Replaces or removes each node, in reading order. As the first walk of a tree, it also bounds the depth. */
function rewrite(parent: Parents, change: (node: RootContent) => RootContent | undefined, depth = 0): void {
  if (depth > LIMITS.depth) {
    throw new LimitError(`The text is nested more than ${LIMITS.depth} deep`, parent.position?.start.offset);
  }
  (parent as Root).children = parent.children.flatMap((child) => {
    const changed = change(child);
    const kept = changed ?? child;
    if ("children" in kept) rewrite(kept, change, depth + 1);
    return changed ?? [];
  });
}
