export type { Assistant, Question } from "./assist/assistant.js";
export { createParse, type ParseOptions } from "./block/create-parse.js";
export { type Domain, loadDomain } from "./domain/domain.js";
