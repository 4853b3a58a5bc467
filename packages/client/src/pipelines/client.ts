import type { Call, Connection } from "../connection.js";
import type { FollowOptions } from "../follow.js";
import { type CallOptions, send } from "../send.js";
import { segment } from "../trail.js";
import { followRuns, type RunEvents, type RunFilter } from "./follow.js";
import type * as Api from "./types.js";

type Method<Input, Answer> = (input: Input, options?: CallOptions) => Promise<Answer>;
type Listing<Answer, Input = Record<string, never>> = (input?: Input, options?: CallOptions) => Promise<Answer>;

interface RunInput {
  inputs?: Api.Values;
  /** A fresh UUID, to follow the run by. */
  executionId?: string;
}

/** Each method takes its route's path parameters and body as one object. A `ref` is a name or a structural hash. */
export interface PipelinesClient {
  /** Stores a pipeline. A name also gets a version. */
  compile: Method<{ source: string; name?: string }, Api.Compiled>;
  /** Stores nothing, and answers for bad source too. */
  check: Method<{ source: string }, Api.Checked>;
  execute: Method<RunInput & { ref: string }, Api.RunResult>;
  run: Method<RunInput & { source: string }, Api.RunResult & { structuralHash: string }>;
  invoke: Method<{ name: string; inputs: Api.Values }, { success: true; outputs: Api.Values; module: string }>;
  modules: Listing<{ modules: Api.ModuleInfo[] }>;
  publishedModules: Listing<{ modules: (Api.ModuleInfo & { tags: string[]; endpoint: string })[] }>;
  namespaces: Listing<{ namespaces: string[] }>;
  namespace: Method<{ ns: string }, Api.Namespace>;
  pipelines: Listing<{ pipelines: Api.Stored[] }>;
  pipeline: Method<{ ref: string }, Api.StoredDetail>;
  deletePipeline: Method<{ ref: string }, { deleted: true }>;
  setAlias: Method<{ name: string; structuralHash: string }, { name: string; structuralHash: string }>;
  /** The suspended runs. */
  executions: Listing<{ executions: Api.Execution[] }, { limit?: number }>;
  execution: Method<{ id: string }, Api.Execution>;
  resume: Method<{ id: string; additionalInputs?: Api.Values; resolvedNodes?: Api.Values }, Api.RunResult>;
  deleteExecution: Method<{ id: string }, { deleted: true }>;
  reload: Method<{ name: string; source?: string; canary?: Api.CanarySettings }, Api.Reloaded>;
  versions: Method<{ name: string }, Api.Versions>;
  rollback: Method<{ name: string; version?: number }, Api.RolledBack>;
  canary: Method<{ name: string }, Api.CanaryState>;
  promoteCanary: Method<{ name: string }, Api.CanaryState>;
  rollbackCanary: Method<{ name: string }, Api.CanaryState>;
  /** The events of one run until it ends, or of all runs until you stop. */
  follow(filter?: RunFilter, options?: FollowOptions): RunEvents;
}

const named = (name: string, rest = ""): string => `/pipelines/${segment(name)}${rest}`;
const suspended = (id: string, rest = ""): string => `/executions/${segment(id)}${rest}`;

export function pipelinesClient(connection: Connection): PipelinesClient {
  const repeatable = <T>(call: Call, options?: CallOptions): Promise<T> => send(connection, call, true, options);
  const get = <T>(path: string, options?: CallOptions): Promise<T> => repeatable({ method: "GET", path }, options);
  const postOnce = <T>(path: string, body: object, options?: CallOptions): Promise<T> =>
    send(connection, { method: "POST", path, body }, false, options);
  const deleteOnce = <T>(path: string, options?: CallOptions): Promise<T> =>
    send(connection, { method: "DELETE", path }, false, options);
  return {
    compile: (body, options) => send(connection, { method: "POST", path: "/compile", body }, !body.name, options),
    check: (body, options) => repeatable({ method: "POST", path: "/check", body }, options),
    execute: (body, options) => postOnce("/execute", body, options),
    run: (body, options) => postOnce("/run", body, options),
    invoke: async ({ name, inputs }, options) => postOnce(`/modules/${segment(name)}/invoke`, inputs, options),
    modules: (_, options) => get("/modules", options),
    publishedModules: (_, options) => get("/modules/published", options),
    namespaces: (_, options) => get("/namespaces", options),
    namespace: async ({ ns }, options) => get(`/namespaces/${segment(ns)}`, options),
    pipelines: (_, options) => get("/pipelines", options),
    pipeline: async ({ ref }, options) => get(named(ref), options),
    deletePipeline: async ({ ref }, options) => deleteOnce(named(ref), options),
    setAlias: async ({ name, ...body }, options) =>
      repeatable({ method: "PUT", path: named(name, "/alias"), body }, options),
    executions: (query, options) => repeatable({ method: "GET", path: "/executions", query }, options),
    execution: async ({ id }, options) => get(suspended(id), options),
    resume: async ({ id, ...body }, options) => postOnce(suspended(id, "/resume"), body, options),
    deleteExecution: async ({ id }, options) => deleteOnce(suspended(id), options),
    reload: async ({ name, ...body }, options) => postOnce(named(name, "/reload"), body, options),
    versions: async ({ name }, options) => get(named(name, "/versions"), options),
    rollback: async ({ name, version }, options) =>
      postOnce(named(name, version === undefined ? "/rollback" : `/rollback/${segment(String(version))}`), {}, options),
    canary: async ({ name }, options) => get(named(name, "/canary"), options),
    promoteCanary: async ({ name }, options) => postOnce(named(name, "/canary/promote"), {}, options),
    rollbackCanary: async ({ name }, options) => postOnce(named(name, "/canary/rollback"), {}, options),
    follow: (filter = {}, options = {}) => followRuns(connection, filter, options),
  };
}
