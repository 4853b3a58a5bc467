import { qualifiedName, type Signature, viewOf } from "@earthcloud/pipeline-lang";
import type { Operation } from "effection";
import type { Pipeline } from "../../engine/types.js";
import { namesTrying } from "../../store/canaries.js";
import { aliasesByHash, deleteName } from "../../store/names.js";
import { deleteProgram, findProgram, listPrograms, sourceOf } from "../../store/programs.js";
import { PipelineError } from "../contract/error.js";
import type { Output } from "../contract/operations.js";
import { notFound } from "../contract/refusals.js";
import type { Handlers } from "../contract/service.js";
import type { Parts } from "../parts.js";
import { findRoute } from "../running/routes.js";
import { moduleInfo, schemaOf } from "./describe.js";

type Shape = Pick<Output<"pipeline">, "inputSchema" | "outputSchema" | "modules" | "dag" | "unavailable">;

/** Listing, describing and deleting stored pipelines. */
export function pipelines({ engine, store, programs }: Parts): Handlers<"pipelines" | "pipeline" | "deletePipeline"> {
  const byName = new Map(engine.modules.map((module) => [qualifiedName(module), module]));

  function calledBy({ graph, stages }: Pipeline): Signature[] {
    const names = new Set(graph.nodes.flatMap((node) => (node.kind === "call" ? [node.module] : [])));
    return [...names].flatMap((name) => stages?.get(name) ?? byName.get(name) ?? []);
  }

  function* shapeOf(hash: string, source: string): Operation<Shape> {
    try {
      const { pipeline } = yield* programs.recompile(hash, source);
      const { graph } = pipeline;
      const [inputSchema, outputSchema] = [schemaOf(graph, graph.inputs), schemaOf(graph, graph.outputs)];
      return { inputSchema, outputSchema, modules: calledBy(pipeline).map(moduleInfo), dag: viewOf(graph) };
    } catch (error) {
      if (!(error instanceof PipelineError)) throw error;
      return {
        inputSchema: {},
        outputSchema: {},
        modules: [],
        dag: { nodes: [], edges: [] },
        unavailable: error.message,
      };
    }
  }

  return {
    pipelines: () =>
      store.read(function* (sql) {
        const aliases = yield* aliasesByHash(sql);
        const stored = yield* listPrograms(sql);
        return { pipelines: stored.map((each) => ({ ...each, aliases: aliases.get(each.structuralHash) ?? [] })) };
      }),
    *pipeline({ ref }) {
      const stored = yield* store.read(function* (sql) {
        const hash = (yield* findRoute(sql, ref))?.hash;
        const summary = hash && (yield* findProgram(sql, hash));
        if (!hash || !summary) throw notFound("Pipeline", ref);
        const aliases = (yield* aliasesByHash(sql, hash)).get(hash) ?? [];
        return { ...summary, aliases, source: (yield* sourceOf(sql, hash)) as string };
      });
      return { ...stored, ...(yield* shapeOf(stored.structuralHash, stored.source)) };
    },
    deletePipeline: ({ ref }) =>
      store.write(function* (sql) {
        const route = yield* findRoute(sql, ref);
        if (!route) throw notFound("Pipeline", ref);
        const { hash, name } = route;
        const aliases = (yield* aliasesByHash(sql, hash)).get(hash) ?? [];
        const onTrial = (yield* namesTrying(sql, hash)).map((other) => `${other} (in a canary)`);
        const others = [...aliases.filter((alias) => alias !== name), ...onTrial];
        if (others.length > 0) {
          throw new PipelineError(
            "AliasConflict",
            `Cannot delete the pipeline while these aliases point to it: ${others.join(", ")}`,
          );
        }
        if (name !== undefined) yield* deleteName(sql, name);
        yield* deleteProgram(sql, hash);
        return { deleted: true as const };
      }),
  };
}
