export { type OfflineModelOptions, useOfflineModel } from "./offline-model.js";
export { createRealize, type RealizeOptions } from "./realize.js";
export type { Translated, TranslationJob, Translator } from "./translator.js";
