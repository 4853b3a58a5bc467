export type { Diagnostic } from "./diagnostics/diagnostic.js";
export { formatDiagnostic } from "./diagnostics/format.js";
export { suggest } from "./diagnostics/suggest.js";
export type { CallOptions, Graph, Node, Span, Value } from "./graph/graph.js";
export { hashOf } from "./hashes/hash-of.js";
export { fits } from "./types/fits.js";
export { printType, qualifiedName, wireType } from "./types/print.js";
export type { Field, Signature, Type } from "./types/type.js";
export { unionOf } from "./types/union.js";
