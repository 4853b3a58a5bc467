// What an engine needs in order to run a graph. To compile or draw one, the main entry is enough.
export { suggest } from "../diagnostics/suggest.js";
export { hashOf } from "../hashes/hash-of.js";
export { type LibraryFunction, standardLibrary } from "../library/standard-library.js";
export { fits } from "../types/fits.js";
export { wireType } from "../types/print.js";
export { unionOf } from "../types/union.js";
export { converter } from "../values/convert.js";
export { decode } from "../values/decode.js";
export { encode, encodeArgument } from "../values/encode.js";
export { evaluator } from "../values/evaluator.js";
export { type Budget, createBudget, ValueError, valueLimits } from "../values/limits.js";
export { checkSize } from "../values/size.js";
export { countCharacters, replaceText, splitText } from "../values/text.js";
export { zeroOf } from "../values/zero.js";
