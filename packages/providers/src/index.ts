export { createLlm, type Llm, type LlmOptions } from "./llm/llm.js";
export { llmTarget } from "./llm/target.js";
export { llmTranslator } from "./llm/translator.js";
export { findOpusModels, type OpusModel, type PullOptions, pullOpusModel } from "./opus/models.js";
export { apertiumTranslator } from "./services/apertium.js";
export { deeplTranslator } from "./services/deepl.js";
export { libreTranslator } from "./services/libretranslate.js";
export type { ServiceOptions } from "./web/call.js";
