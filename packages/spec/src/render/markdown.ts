import type { SpecReference } from "../author/relations.js";
import type { Section } from "../author/spec.js";
import { numberSections, walkSections } from "../walk/walk.js";

const oneLine = (text: string): string => text.trim().replace(/\s*\n\s*/g, " ");

export function heading(level: number, text: string): string {
  return `${"#".repeat(Math.min(level, 6))} ${oneLine(text)}`;
}

/** Later lines of an item are indented, so that they stay within it. */
export function bullets(items: readonly string[]): string {
  return items.map((item) => `- ${item.trim().replace(/\n(?=.)/g, "\n  ")}`).join("\n");
}

/** Nothing, if there are no rows. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => oneLine(cell).replace(/\\?\|/g, "\\|")).join(" | ")} |`;
  return rows.length === 0 ? "" : [line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n");
}

/** The blocks under a heading, or nothing if they are all empty. */
export function part(title: string, ...blocks: string[]): string[] {
  return blocks.some(Boolean) ? [heading(2, title), ...blocks] : [];
}

export function cite({ specId, version }: SpecReference): string {
  return version === undefined ? `\`${specId}\`` : `\`${specId}\` ${version}`;
}

/** Numbered headings and their prose, each followed by what `contents` gives for that section. */
export function sectionBlocks(
  sections: readonly Section[],
  contents: (section: Section, level: number) => string[],
): string[] {
  const numbers = numberSections({ sections });
  const blocks: string[] = [];
  walkSections({ sections }, (section, _path, depth) => {
    const title = `${numbers.get(section.id)?.slice(1)}. ${section.title}${section.normative ? "" : " (informative)"}`;
    blocks.push(heading(depth + 2, title), section.prose, ...contents(section, depth + 2));
  });
  return blocks;
}

export function document(blocks: readonly string[]): string {
  return `${blocks.flatMap((block) => block.trim() || []).join("\n\n")}\n`;
}
