export type { CallOptions, Graph, Node, Span, Value } from "./graph/graph.js";
export type { Field, Signature, Type } from "./types/type.js";
