export type { Entry } from "./memory/entries.js";
export { createMemory } from "./memory/memory.js";
export { type OfflineModelOptions, useOfflineModel, useOpusModel } from "./offline-model.js";
export { createRealize, type RealizeOptions } from "./realize.js";
export type { Template } from "./templates/pattern.js";
export type { Translated, TranslationJob, Translator } from "./translator.js";
