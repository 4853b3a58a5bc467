import type { Block, Diagnostic, Reference, SourcePosition } from "../document/ir.js";
import { digest, Ids } from "./ids.js";
import { YamlReader } from "./yaml.js";

const START = { line: 1, column: 1, offset: 0 };

/** What the passes over one document share. */
export class Compilation {
  readonly source: string;
  readonly diagnostics: Diagnostic[] = [];
  readonly blocks: Block[] = [];
  /** The blocks whose id is their author's or a footnote's. They have the first claim to it. */
  readonly named = new Set<Block>();
  /** References whose ends are settled once every block has its id. */
  readonly links: { from: Block; reference: Omit<Reference, "id" | "sourceBlockId">; position?: SourcePosition }[] = [];
  readonly yaml = new YamlReader();

  constructor(source: string) {
    this.source = source;
  }

  report(
    severity: Diagnostic["severity"],
    code: string,
    message: string,
    position?: SourcePosition,
    source: Diagnostic["source"] = "compiler",
  ): Diagnostic {
    const diagnostic = { severity, code, message, source, ...(position && { position }) };
    this.diagnostics.push(diagnostic);
    return diagnostic;
  }

  /** Adds a block. Without a name, its id comes from its type and its data, and so survives edits elsewhere. */
  block(type: string, data: unknown, position: SourcePosition | undefined, extra: Partial<Block> = {}): Block {
    const id = extra.id ?? `b-${digest(JSON.stringify([type, data]), 12)}`;
    const block = { id, type, data, position: position ?? { start: START, end: START }, ...extra };
    this.blocks.push(block);
    if (extra.id !== undefined) this.named.add(block);
    return block;
  }

  /** Makes the ids unique. */
  settleIds(): void {
    const ids = new Ids();
    const first = new Map<string, Block>();
    for (const block of this.named) if (!first.has(block.id)) first.set(ids.claim(block.id), block);
    for (const block of this.blocks) {
      const wanted = block.id;
      if (first.get(wanted) === block) continue;
      block.id = ids.claim(wanted);
      if (this.named.has(block)) {
        this.report(
          "warning",
          "DUPLICATE_ID",
          `The id "${wanted}" is taken, so this block is "${block.id}".`,
          block.position,
        );
      }
    }
  }
}
