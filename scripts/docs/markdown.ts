import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Nodes } from "mdast";
import remarkGfm from "remark-gfm";
import remarkParse from "remark-parse";
import { unified } from "unified";

/** A fenced block, with what the HTML comment above it says. CONTRIBUTING.md describes the comments. */
export interface Block {
  lang: string;
  code: string;
  line: number;
  /** The file that the block stands for. */
  file?: string;
  /** Why it cannot run in a test. */
  notRun?: string;
}

const parser = unified().use(remarkParse).use(remarkGfm);
const within = (node: Nodes): Nodes[] => [node, ...("children" in node ? node.children.flatMap(within) : [])];
const nodesOf = (markdown: string): Nodes[] => within(parser.parse(markdown));

/** A block under `<!-- continues -->` is joined to the one before it. */
export function blocksOf(markdown: string): Block[] {
  const blocks: Block[] = [];
  const nodes = nodesOf(markdown);
  for (const [index, node] of nodes.entries()) {
    if (node.type !== "code") continue;
    const above = nodes[index - 1];
    const marker = above?.type === "html" ? above.value : "";
    const said = (label: string): string | undefined => new RegExp(`^<!-- ${label}: (.+) -->$`).exec(marker)?.[1];
    const last = blocks.at(-1);
    if (last && marker === "<!-- continues -->") last.code += `${node.value}\n`;
    else {
      const line = node.position?.start.line ?? 0;
      blocks.push({
        lang: node.lang ?? "",
        code: `${node.value}\n`,
        line,
        file: said("file"),
        notRun: said("not run"),
      });
    }
  }
  return blocks;
}

/** The targets of links and images that have no scheme. */
export const relativeLinksOf = (markdown: string): string[] =>
  nodesOf(markdown).flatMap((node) => ("url" in node && !/^[a-z]+:/i.test(node.url) ? [node.url] : []));

/** The anchors that GitHub gives the headings. */
export function anchorsOf(markdown: string): Set<string> {
  const anchors = new Set<string>();
  for (const heading of nodesOf(markdown).filter(({ type }) => type === "heading")) {
    const words = within(heading).map((node) => ("value" in node ? node.value : ""));
    const slug = words
      .join("")
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N} _-]/gu, "")
      .replaceAll(" ", "-");
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** Every Markdown file under the folder, but for what is installed, built or a test's input. */
export const markdownUnder = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.name.endsWith(".md") ? [path] : [];
    return /^(node_modules|dist|fixtures|\.(?!changeset|ci).*)$/.test(entry.name) ? [] : markdownUnder(path);
  });
