import { resolve } from "node:path";
import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, spawn, until } from "effection";
import { logToStandardError } from "../engine/log.js";
import type { LogRecord } from "../modules/module.js";
import type { PipelineFile, PipelineService } from "../service/index.js";
import { prepare } from "./prepare.js";
import { type AliasStrategy, scan } from "./scan.js";
import { type Handled, watch } from "./watch.js";

const MOST_FAULTS_SHOWN = 20;

export interface LoaderOptions {
  /** Holds `.cst` and `.pipeline.json` files. It must exist. */
  directory: string;
  /** Also looks in its folders. Default false. */
  recursive?: boolean;
  /** With one bad file or clash of names at the start, stores nothing and throws. Default false. */
  failOnError?: boolean;
  /** Default `filename`. */
  aliasStrategy?: AliasStrategy;
  /** Goes on loading new and edited files until the scope ends. Default false. */
  watch?: boolean;
  /** The least time between two looks at the folder. Default 250. */
  watchIntervalMs?: number;
  /** Default: standard error. */
  log?(record: LogRecord): void;
}

/** The counts of the first load. `skipped` files were stored already. */
export interface LoadReport {
  loaded: number;
  skipped: number;
  failed: number;
  errors: { file: string; message: string }[];
}

function refusal(directory: string, errors: LoadReport["errors"]): EarthCloudError {
  const lines = errors.slice(0, MOST_FAULTS_SHOWN).map(({ file, message }) => `${file}: ${message}`);
  if (errors.length > lines.length) lines.push(`and ${errors.length - lines.length} more`);
  return new EarthCloudError("invalid_request", [`No pipeline was loaded from ${directory}.`, ...lines].join("\n"));
}

/**
 * Stores a folder's pipelines in a service, in the order of their paths. A bad file is logged and left out.
 * @example const { loaded, failed } = yield* usePipelineLoader(service, { directory: "pipelines", watch: true });
 */
export function* usePipelineLoader(service: PipelineService, options: LoaderOptions): Operation<LoadReport> {
  const { recursive = false, aliasStrategy = "filename", watchIntervalMs = 250, log = logToStandardError } = options;
  const directory = resolve(options.directory);
  const folder = { directory, recursive, aliasStrategy };
  const reading = { service, directory, log };
  const handled: Handled = new Map();
  const files: PipelineFile[] = [];
  const errors: LoadReport["errors"] = [];
  for (const entry of yield* until(scan(folder))) {
    const { file, fault } = yield* prepare(reading, entry);
    if (file) files.push(file);
    else errors.push({ file: entry.path, message: fault });
    handled.set(entry.path, { stamp: entry.stamp, source: file?.source });
  }
  if (options.failOnError && errors.length > 0) throw refusal(directory, errors);

  const { loaded, skipped } = yield* service.load(files);
  const counts = { loaded, failed: errors.length, skipped };
  for (const { file, message } of errors)
    log({ level: "warn", message: `${file} was not loaded. ${message}`, data: { file } });
  log({
    level: errors.length > 0 || files.length === 0 ? "warn" : "info",
    message: `Pipelines in ${directory}: ${loaded} loaded, ${errors.length} failed, ${skipped} skipped.`,
    data: counts,
  });
  if (options.watch) yield* spawn(() => watch(reading, folder, handled, watchIntervalMs));
  return { ...counts, errors };
}
