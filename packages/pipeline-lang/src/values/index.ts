export { converter } from "./convert.js";
export { decode } from "./decode.js";
export { encode, encodeArgument } from "./encode.js";
export { evaluator } from "./evaluator.js";
export { createBudget, ValueError } from "./limits.js";
export { countCharacters, replaceText, splitText } from "./text.js";
export { zeroOf } from "./zero.js";
