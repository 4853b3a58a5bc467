import type { Operation } from "effection";
import type { Engine } from "../engine/types.js";
import type { LogRecord } from "../modules/module.js";
import type { Store } from "../store/store.js";
import type { Compiler } from "./compiling/compiler.js";
import type { Programs } from "./compiling/programs.js";
import type { Outcome } from "./releases/outcomes.js";
import type { Routes } from "./running/routes.js";
import type { Runner } from "./running/runner.js";

/** What the methods of one service share. */
export interface Parts {
  engine: Engine;
  store: Store;
  compiler: Compiler;
  programs: Programs;
  routes: Routes;
  runner: Runner;
  /** Counts a run towards its canary. */
  record(outcome: Outcome): Operation<void>;
  /** How to read the file behind each name that this host loaded. */
  files: Map<string, () => Operation<string>>;
  log(record: LogRecord): void;
}
