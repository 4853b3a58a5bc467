import type { Access, Declaration, Expression, FieldOwner, Name, Setting, Syntax, TypeSyntax } from "../syntax/tree.js";

/** A word or an operator, with the part that the grammar gives it. */
export interface Mention {
  name: Name;
  role:
    | "declared"
    | "variable"
    | "output"
    | "type"
    | "function"
    | "namespace"
    | "operator"
    | "annotation"
    | "option"
    | "setting"
    /** In `r.a`, `r[a]`, `{ a: 1 }`, the pattern `{ a }`, and a record type or an annotation. */
    | "field"
    | "projected"
    | "key"
    | "pattern"
    | "label";
  /** Of a field, where it is named. */
  owner?: FieldOwner;
  /** Of an option, its call. */
  call?: Syntax<"call">;
  /** Of a setting, its option. */
  option?: string;
}

/** The mentions in some declarations, by where they start. What a syntax error made the parser skip has none. */
export class Mentions extends Map<number, Mention> {
  constructor(declarations: Declaration[]) {
    super();
    for (const declaration of declarations) this.declaration(declaration);
  }

  private add(name: Name, role: Mention["role"], more?: Partial<Mention>): void {
    if (name.text) this.set(name.span.start, { name, role, ...more });
  }

  private declaration(syntax: Declaration): void {
    if (syntax.kind === "unknown") return;
    if (syntax.kind === "use") {
      for (const name of syntax.path) this.add(name, "namespace");
      if (syntax.alias) this.add(syntax.alias, "declared");
      return;
    }
    this.add(syntax.name, syntax.kind === "output" ? "output" : "declared");
    if (syntax.kind === "assignment") this.expression(syntax.value);
    else if (syntax.kind !== "output") this.type(syntax.type);
    else if (syntax.projection) this.access(syntax.projection);
    for (const { name, args } of "annotations" in syntax ? syntax.annotations : []) {
      this.add(name, "annotation");
      for (const arg of args) {
        if (arg.name) this.add(arg.name, "label");
        this.expression(arg.value);
      }
    }
  }

  private type(syntax: TypeSyntax): void {
    if (syntax.kind === "record") {
      for (const { name, type } of syntax.fields) {
        this.add(name, "label");
        this.type(type);
      }
      return;
    }
    if (syntax.kind === "named") this.add(syntax.name, "type");
    for (const part of syntax.kind === "named" ? syntax.args : syntax.parts) this.type(part);
  }

  private access(owner: Access): void {
    if (owner.kind === "field") this.add(owner.name, "field", { owner });
    else for (const name of owner.names) this.add(name, "projected", { owner });
  }

  private setting(syntax: Setting, option?: string): void {
    if (syntax.kind === "expression") this.expression(syntax.value);
    if (syntax.kind !== "word" && syntax.kind !== "form") return;
    const { start } = syntax.span;
    this.add({ text: syntax.text, span: { start, end: start + syntax.text.length } }, "setting", { option });
    if (syntax.kind === "form") for (const arg of syntax.args) this.setting(arg);
  }

  private expression(syntax: Expression): void {
    for (const child of childrenOf(syntax)) this.expression(child);
    if (syntax.kind === "name") this.add(syntax.name, "variable");
    else if (syntax.kind === "access") for (const step of syntax.steps) this.access(step);
    else if (syntax.kind === "record") for (const { name } of syntax.fields) this.add(name, "key", { owner: syntax });
    else if ("links" in syntax) for (const { operator } of syntax.links) this.add(operator, "operator");
    else if (syntax.kind === "call") {
      for (const name of syntax.path) this.add(name, name === syntax.path.at(-1) ? "function" : "namespace");
      for (const { name, value } of syntax.options) {
        this.add(name, "option", { call: syntax });
        this.setting(value, name.text);
      }
    } else if (syntax.kind === "lambda") {
      for (const { name, type } of syntax.params) {
        this.add(name, "declared");
        if (type) this.type(type);
      }
    } else if (syntax.kind === "match") {
      for (const { pattern } of syntax.arms) {
        if (pattern.kind === "type") this.type(pattern.type);
        if (pattern.kind === "record") for (const name of pattern.names) this.add(name, "pattern", { owner: pattern });
      }
    }
  }
}

/** The expressions directly inside one, but for those in its options. */
function childrenOf(syntax: Expression): Expression[] {
  switch (syntax.kind) {
    case "missing":
    case "literal":
    case "name":
      return [];
    case "interpolation":
      return syntax.parts;
    case "list":
      return syntax.items;
    case "record":
      return syntax.fields.map(({ value }) => value);
    case "access":
      return [syntax.target];
    case "call":
      return syntax.args;
    case "lambda":
      return [syntax.body];
    case "not":
    case "negate":
      return [syntax.operand];
    case "guard":
      return [syntax.value, syntax.condition];
    case "conditional":
      return [...syntax.arms.flatMap(({ condition, value }) => [condition, value]), syntax.otherwise];
    case "match":
      return [syntax.scrutinee, ...syntax.arms.map(({ value }) => value)];
    default:
      return [syntax.first, ...syntax.links.map(({ operand }) => operand)];
  }
}
