import { inWords, LIMITS } from "../compile/limits.js";
import { BOOLEAN, INT, rowOf } from "../types/build.js";
import { sameType } from "../types/key.js";
import { measure } from "../types/measure.js";
import { mergedType } from "../types/merge.js";
import type { Type } from "../types/type.js";
import type { Graph, Node, Pure, Span, Step, Value } from "./graph.js";

/** A node, as the checker holds it. */
export interface Term {
  index: number;
  type: Type;
  /** A list that came of giving lists to a numeric function: it has one number for each row. */
  perRow?: boolean;
  /** Of a record literal, the fields that are such lists. */
  perRowFields?: string[];
}

/** Ends the checking of a declaration that goes past a limit. */
export class LimitError extends Error {}

export function limitType(type: Type): Type {
  const { parts, depth } = measure(type);
  if (parts > LIMITS.typeParts) throw new LimitError(`This type has more than ${inWords(LIMITS.typeParts)} parts`);
  if (depth > LIMITS.typeDepth) throw new LimitError(`This type is nested more than ${LIMITS.typeDepth} levels deep`);
  if (type.kind === "union" && type.members.length > LIMITS.variants) {
    throw new LimitError(`This union has more than ${LIMITS.variants} variants`);
  }
  return type;
}

const UNKEPT: Step = { kind: "item" };

/** Adds nodes to a graph. It trusts the checker about types. */
export class Builder {
  readonly graph: Graph = { nodes: [], inputs: [], values: [], outputs: [] };
  /** The item of the lambda whose body is being built. */
  within: number | undefined;
  /** The source of the nodes being built. */
  span: Span = { start: 0, end: 0 };

  /** How many nodes have been added. */
  size = 0;

  private mergedFields = 0;
  private readonly keepsNodes: boolean;

  /** Without `keepsNodes` it only counts them, which is all that checking needs. */
  constructor(keepsNodes: boolean) {
    this.keepsNodes = keepsNodes;
  }

  /** Takes out the nodes that were added since it had this size. */
  shrink(size: number): void {
    this.size = size;
    if (this.keepsNodes) this.graph.nodes.length = size;
  }

  /** Whether a limit on the whole program has been passed, after which there is no use in going on. */
  get isFull(): boolean {
    return this.size >= LIMITS.nodes || this.mergedFields > LIMITS.mergedFields;
  }

  add(step: Step, type: Type, args: Term[] = []): Term {
    if (this.size >= LIMITS.nodes) throw new LimitError(`The pipeline has more than ${inWords(LIMITS.nodes)} nodes`);
    limitType(type);
    if (!this.keepsNodes) return { index: this.size++, type };
    const node = step as Node;
    node.type = type;
    node.args = args.map((arg) => arg.index);
    node.span = this.span;
    if (this.within !== undefined) node.within = this.within;
    this.graph.nodes.push(node);
    return { index: this.size++, type };
  }

  /** The type of `left + right`. A few characters of source can copy thousands of fields, so the total is limited. */
  merged(left: Type, right: Type): Type | undefined {
    this.mergedFields += (rowOf(left)?.fields.length ?? 0) + (rowOf(right)?.fields.length ?? 0);
    if (this.mergedFields <= LIMITS.mergedFields) return mergedType(left, right);
    throw new LimitError(`The merges of this pipeline have more than ${inWords(LIMITS.mergedFields)} fields in all`);
  }

  pure(pure: Pure, type: Type, args: Term[] = []): Term {
    return this.add(this.keepsNodes ? { kind: "pure", ...pure } : UNKEPT, type, args);
  }

  literal(value: Value, type: Type): Term {
    return this.pure({ op: "literal", value }, type);
  }

  /** Stands in for a value whose type is known in spite of an error, so that checking can go on. It is never run. */
  placeholder(type: Type): Term {
    return this.literal(null, type);
  }

  apply(name: string, type: Type, args: Term[]): Term {
    return this.pure({ op: "function", name }, type, args);
  }

  convert(term: Term, type: Type): Term {
    return sameType(term.type, type) ? term : this.pure({ op: "convert" }, type, [term]);
  }

  /** The same value in a new node. */
  copy(term: Term): Term {
    return { ...term, ...this.pure({ op: "convert" }, term.type, [term]) };
  }

  select(selector: Pure, subject: Term, arms: Term[], type: Type): Term {
    const index = this.pure(selector, INT, [subject]);
    return this.add({ kind: "select" }, type, [index, ...arms.map((arm) => this.convert(arm, type))]);
  }

  choose(condition: Term, whenTrue: Term, whenFalse: Term, type: Type): Term {
    return this.select({ op: "if" }, condition, [whenTrue, whenFalse], type);
  }

  /** `and` or `or`, which look at the right side only if they must. */
  shortCircuit(operator: string, left: Term, right: Term): Term {
    if (operator === "or") return this.choose(left, this.literal(true, BOOLEAN), right, BOOLEAN);
    return this.choose(left, right, this.literal(false, BOOLEAN), BOOLEAN);
  }
}
