import { dispatch, type OperationDescription, type OperationSpec } from "@earthcloud/agent";
import type { Operation } from "effection";
import type { Module } from "../modules/module.js";
import { shapeOf } from "./operation-shape.js";

/** A declaration, or what an agent in another process said of itself. */
export interface DescribedAgent {
  readonly id: string;
  readonly operations: Record<string, OperationSpec | OperationDescription>;
}

export interface ModulesOfOptions {
  /** `major.minor`, "1.0" by default. It is a part of cache keys. */
  version?: string;
  tags?: string[];
  /** Publishes all its operations, whatever each says. */
  published?: boolean;
}

/**
 * A module `id.operation` for each operation of an agent. They call by `dispatch`, so the agent must be installed in
 * the scope that runs the pipeline, and that scope's middleware applies.
 * @example const engine = createEngine({ modules: modulesOf(Tides) }); // metres = tides.height("Brest")
 */
export function modulesOf({ id, operations }: DescribedAgent, options: ModulesOfOptions = {}): Module[] {
  const { version = "1.0", tags = [] } = options;
  return Object.entries(operations).map(([name, operation]) => {
    const { inputOf, resultOf, ...types } = shapeOf(id, name, operation);
    return {
      name,
      namespace: id,
      description: operation.description ?? "",
      version,
      tags,
      published: options.published ?? operation.published ?? false,
      ...types,
      *run(args: Record<string, unknown>): Operation<unknown> {
        return resultOf(yield* dispatch(`${id}.${name}`, inputOf(args)));
      },
    };
  });
}
