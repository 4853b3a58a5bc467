import { type Diagnostic, viewOf } from "@earthcloud/pipeline-lang";
import type { Operation } from "effection";
import { keepWithinLimits, type Program, putProgram } from "../../store/programs.js";
import { typeAt } from "../catalog/describe.js";
import { PipelineError } from "../contract/error.js";
import { messagesOf, summaryOf } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { release } from "../releases/moves.js";

/** Throws `CompilationError` for a bad source, with a body that lists the messages under `field` if there is one. */
export function* compiled(
  { compiler }: Parts,
  source: string,
  field?: "errors" | "compilationErrors",
): Operation<Program & { diagnostics: Diagnostic[] }> {
  const { pipeline, diagnostics } = yield* compiler.compile(source);
  if (pipeline) return { source, pipeline, diagnostics };
  const body = field && { success: false, [field]: messagesOf(diagnostics), diagnostics };
  throw new PipelineError("CompilationError", summaryOf(diagnostics), body);
}

/** Compiling a source, to store it or only to learn what is wrong with it. */
export function storing(parts: Parts): Handlers<"compile" | "check"> {
  const { store, compiler, programs } = parts;
  return {
    *compile(given) {
      const name = given.name ?? given.dagName;
      const program = yield* compiled(parts, given.source, "errors");
      const { structuralHash, syntacticHash, graph } = program.pipeline;
      const named = yield* store.write(function* (sql) {
        const isNew = yield* putProgram(sql, program, name ? "version" : "itself");
        const released = name
          ? { name, dagName: name, version: (yield* release(sql, name, structuralHash)).version }
          : {};
        if (isNew) yield* keepWithinLimits(sql);
        return released;
      });
      programs.keep(structuralHash, program);
      const hashes = { structuralHash, syntacticHash, pipelineId: structuralHash };
      return { success: true, ...hashes, ...named, dag: viewOf(graph), diagnostics: program.diagnostics };
    },
    *check({ source }) {
      const { pipeline, diagnostics } = yield* compiler.compile(source);
      if (!pipeline) return { success: false, diagnostics };
      const { structuralHash, graph } = pipeline;
      const inputs = graph.inputs.map(({ name, node, example }) => {
        return { name, type: typeAt(graph, node), ...(example !== undefined && { example }) };
      });
      return { success: true, diagnostics, structuralHash, dag: viewOf(graph), inputs };
    },
  };
}
