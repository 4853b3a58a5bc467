import type { Database } from "@earthcloud/database";
import type { SchedulerStats } from "@earthcloud/resilience";
import type { Operation } from "effection";
import type { Engine, RunEvent } from "../../engine/types.js";
import type { LogRecord } from "../../modules/module.js";
import type { Checked, Input, OperationName, Output } from "./operations.js";

export interface PipelineServiceOptions {
  engine: Engine;
  /** It must stay open for as long as the service does. */
  database: Database;
  /** Default 30,000. */
  compileTimeoutMs?: number;
  /** Default: standard error. */
  log?(record: LogRecord): void;
}

/** A pipeline that is kept in a file. Without a name, it is stored under its hash alone. */
export interface PipelineFile {
  name?: string;
  source: string;
  /** Gives the file's present text, for a reload that brings no source. */
  read(): Operation<string>;
}

export interface CacheFigures {
  hits: number;
  misses: number;
  evictions: number;
  entries: number;
  /** The same as `entries`. */
  size: number;
  hitRate: number;
  /** The same as `hitRate`. */
  hitRatio: number;
}

/** This host's figures since it started. */
export interface PipelineStats {
  scheduler: { enabled: false } | ({ enabled: true } & SchedulerStats);
  /**
   * The sum, and its parts: compiled programs, and `with cache` results. A back end on another server answers later, so
   * its part is as of the previous call.
   */
  cache: CacheFigures & { compile: CacheFigures; results: CacheFigures };
  executions: { running: number; completed: number; suspended: number; failed: number; cancelled: number };
}

/** The methods behind the routes, given input that has been checked. */
export type Handlers<Names extends OperationName> = {
  [Name in Names]: (input: Checked<Name>) => Operation<Output<Name>>;
};

/** Each method of `pipelineOperations` gives the body of its route's answer, or throws `PipelineError`. */
export type PipelineService = { [Name in OperationName]: (input: Input<Name>) => Operation<Output<Name>> } & {
  readonly engine: Engine;
  /** Hears the events of this host's runs, until the function that it gives is called. */
  subscribe(listener: (event: RunEvent) => void): () => void;
  stats(): PipelineStats;
  /** Stores all of the files, or none if one does not compile. Those that were stored already count as skipped. */
  load(files: readonly PipelineFile[]): Operation<{ loaded: number; skipped: number }>;
};
