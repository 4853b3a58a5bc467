import type { Operation } from "effection";
import { type Program, sourceOf } from "../../store/programs.js";
import type { Store } from "../../store/store.js";
import { PipelineError } from "../contract/error.js";
import { notFound, summaryOf } from "../contract/refusals.js";
import type { Compiler } from "./compiler.js";

const MOST_PROGRAMS = 2000;
const MOST_CHARACTERS = 8_000_000;

/** The stored pipelines that this host has compiled, by the hash that they are stored under. */
export class Programs {
  private readonly ready = new Map<string, Program>();
  private size = 0;

  constructor(
    private readonly store: Store,
    private readonly compiler: Compiler,
  ) {}

  /** Compiles it if need be. It runs even if a module's signature has since given it another hash. */
  *get(hash: string): Operation<Program> {
    const known = this.ready.get(hash);
    if (known) return known;
    const source = yield* this.store.read((sql) => sourceOf(sql, hash));
    if (source === undefined) throw notFound("Pipeline", hash);
    const program = yield* this.recompile(hash, source);
    this.keep(hash, program);
    return program;
  }

  /** Of a source that compiled when it was stored. */
  *recompile(hash: string, source: string): Operation<Program> {
    const { pipeline, diagnostics } = yield* this.compiler.compile(source);
    if (pipeline) return { source, pipeline };
    const message = `Pipeline '${hash}' no longer compiles with this host's modules: ${summaryOf(diagnostics)}`;
    throw new PipelineError("PipelineUnavailable", message);
  }

  /** Makes room by dropping those that were compiled first. */
  keep(hash: string, program: Program): void {
    if (this.ready.has(hash)) return;
    this.ready.set(hash, program);
    this.size += program.source.length;
    for (const [oldest, { source }] of this.ready) {
      if (this.ready.size <= MOST_PROGRAMS && this.size <= MOST_CHARACTERS) break;
      this.ready.delete(oldest);
      this.size -= source.length;
    }
  }
}
