export { defineModule, type ModuleDefinition } from "./agents/define-module.js";
export { type DescribedAgent, type ModulesOfOptions, modulesOf } from "./agents/modules-of.js";
export { turnModules } from "./agents/turn-modules.js";
export { createEngine } from "./engine/engine.js";
export { InputError, ResumeInProgressError } from "./engine/input-error.js";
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
