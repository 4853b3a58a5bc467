import type { Type } from "@earthcloud/pipeline-lang";
import type { Module, ModuleContext } from "../modules/module.js";

export const STRING: Type = { kind: "string" };
export const INT: Type = { kind: "int" };
export const FLOAT: Type = { kind: "float" };
export const BOOLEAN: Type = { kind: "boolean" };
export const STRINGS: Type = { kind: "list", item: STRING };
export const INTS: Type = { kind: "list", item: INT };

export interface BuiltIn extends Pick<Module, "name" | "description" | "returns" | "output" | "published"> {
  /** In the order of a call's arguments. */
  params: Record<string, Type>;
  /** The engine has checked the arguments, so each body states the shape that it takes. */
  run(args: never, context: ModuleContext): unknown;
}

/** Completes the declarations of modules that share a namespace and tags. */
export function builtIns(shared: Pick<Module, "namespace" | "tags" | "published">, modules: BuiltIn[]): Module[] {
  return modules.map((module) => ({
    version: "1.0",
    ...shared,
    ...module,
    output: module.output ?? "result",
    params: Object.entries(module.params).map(([name, type]) => ({ name, type })),
    run: module.run as Module["run"],
  }));
}
