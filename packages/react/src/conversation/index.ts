export { blockToDocument } from "./block-to-document.js";
export { builtinComponents } from "./definitions.js";
export { trailToDocument } from "./trail-to-document.js";
