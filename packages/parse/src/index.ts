export { createParse, type ParseOptions } from "./block/create-parse.js";
export { type Domain, loadDomain } from "./domain/domain.js";
