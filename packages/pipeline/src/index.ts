export type {
  Compilation,
  Engine,
  EngineOptions,
  Pipeline,
  ResumeInput,
  RunEvent,
  RunOptions,
  RunResult,
  Suspension,
} from "./engine/types.js";
export type { LogRecord, Module, ModuleContext, StageReport } from "./modules/module.js";
