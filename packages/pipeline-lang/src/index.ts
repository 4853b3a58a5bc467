export { type CompileResult, compile } from "./compile/compile.js";
export type { Diagnostic } from "./diagnostics/diagnostic.js";
export { formatDiagnostic } from "./diagnostics/format.js";
export type { CallOptions, Graph, Node, Span, Value } from "./graph/graph.js";
export { printType, qualifiedName } from "./types/print.js";
export type { Field, Signature, Type } from "./types/type.js";
export { drawGraph } from "./view/draw.js";
export { type GraphView, viewOf } from "./view/view.js";
