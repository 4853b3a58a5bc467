// The client writes its types by hand, to stay free of zod. This file fails to compile when they drift from the schemas.
import type { Client, RunEvent } from "@earthcloud/client";
import type { RunEvent as EngineEvent } from "@earthcloud/pipeline";
import type { pipelineOperations } from "@earthcloud/pipeline/service";
import type { z } from "zod";

type Operations = typeof pipelineOperations;
type Methods = Omit<Client["pipelines"], "follow">;

/** With every optional field present, so that one which a side lacks is noticed. */
type Filled<T> = T extends readonly (infer Item)[]
  ? Filled<Item>[]
  : T extends object
    ? string extends keyof T
      ? T
      : { [Key in keyof T]-?: Filled<T[Key]> }
    : T;

type Same<A, B> = [A, B, Filled<A>, Filled<B>] extends [B, A, Filled<B>, Filled<A>] ? true : false;

/** The client leaves out old spellings, and takes no `null`. */
type Sends<Given, Taken> = [Given] extends [Taken]
  ? Given extends Record<string, never>
    ? true
    : Same<keyof Given, Exclude<keyof Taken, "dagName" | "input">>
  : false;

type Agrees<Name extends keyof Methods & keyof Operations> = [
  Sends<NonNullable<Parameters<Methods[Name]>[0]>, z.input<Operations[Name]["input"]>>,
  Same<Awaited<ReturnType<Methods[Name]>>, z.output<Operations[Name]["output"]>>,
];

type Drifted = {
  [Name in keyof Methods | keyof Operations]: Name extends keyof Methods & keyof Operations
    ? Agrees<Name> extends [true, true]
      ? never
      : Name
    : Name;
}[keyof Methods | keyof Operations];

type None<Names extends never> = Names;

/** The compiler's message names the methods that have drifted. */
export type ClientAgrees = None<Drifted | (Same<RunEvent, EngineEvent> extends true ? never : "follow")>;
