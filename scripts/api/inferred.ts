import ts from "typescript";

/** Spells the types that no source writes out, such as a zod schema's: one field a line, and unions in order. */
export class InferredTypes {
  private readonly names = new Map<ts.Type, string>();
  private readonly open = new Set<ts.Type>();

  constructor(
    private readonly checker: ts.TypeChecker,
    private readonly mention: (symbol: ts.Symbol) => void,
  ) {}

  /** From now on the values of this schema are spelt by its name. */
  learn(name: string, schema: ts.Type): void {
    for (const side of this.sidesOf(schema) ?? []) {
      const isShape = side.flags & ts.TypeFlags.Object && !this.checker.isArrayType(side);
      if (isShape && !this.names.has(side)) this.names.set(side, name);
    }
  }

  spell(type: ts.Type, self: string): string {
    const name = this.names.get(type);
    if (name && name !== self) return name;
    if (this.open.has(type)) return "…";
    this.open.add(type);
    const text = this.spellOut(type, (inner) => this.spell(inner, self));
    this.open.delete(type);
    return text;
  }

  /** What a zod schema takes, and what it gives. */
  private sidesOf(type: ts.Type): ts.Type[] | undefined {
    const field = (of: ts.Type | undefined, name: string): ts.Type | undefined => {
      const symbol = of?.getProperty(name);
      return symbol && this.checker.getTypeOfSymbol(symbol);
    };
    const [input, output] = ["input", "output"].map((side) => field(field(type, "_zod"), side));
    return input && output && [input, output];
  }

  private spellOut(type: ts.Type, spell: (type: ts.Type) => string): string {
    const { checker } = this;
    const named = (symbol: ts.Symbol, args: readonly ts.Type[] = []): string => {
      this.mention(symbol);
      return args.length > 0 ? `${symbol.name}<${args.map(spell).join(", ")}>` : symbol.name;
    };
    const sides = this.sidesOf(type);
    if (sides) return `Schema<${[...new Set(sides.map(spell))].join(", gives ")}>`;
    const alias = type.aliasSymbol;
    const isZods = alias?.declarations?.[0]?.getSourceFile().fileName.includes("/zod/");
    if (alias && !isZods) return named(alias, type.aliasTypeArguments);
    if (type.isUnion()) {
      const members = new Set(type.types.map(spell));
      if (members.has("true") && members.delete("false")) members.add("boolean").delete("true");
      return [...members].sort().join(" | ");
    }
    if (type.isIntersection()) return type.types.map(spell).join(" & ");
    if (!(type.flags & ts.TypeFlags.Object)) return checker.typeToString(type);
    const args = (): readonly ts.Type[] => checker.getTypeArguments(type as ts.TypeReference);
    if (checker.isTupleType(type)) return `[${args().map(spell).join(", ")}]`;
    if (type.symbol?.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))
      return named(type.symbol, (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Reference ? args() : []);
    const lines = this.membersOf(type, spell);
    return lines.length > 0 ? `{\n${lines.join(";\n").replace(/^/gm, "  ")};\n}` : "{}";
  }

  private membersOf(type: ts.Type, spell: (type: ts.Type) => string): string[] {
    const field = (symbol: ts.Symbol): string => {
      const text = spell(this.checker.getTypeOfSymbol(symbol));
      if (!(symbol.flags & ts.SymbolFlags.Optional)) return `${symbol.name}: ${text}`;
      return `${symbol.name}?: ${text.replace(/ \| undefined(?=$| \| \{)|^undefined \| /, "")}`;
    };
    return [
      ...type
        .getCallSignatures()
        .map((call) => `(${call.parameters.map(field).join(", ")}): ${spell(call.getReturnType())}`),
      ...type.getProperties().map(field).sort(),
      ...this.checker.getIndexInfosOfType(type).map((index) => `[key: ${spell(index.keyType)}]: ${spell(index.type)}`),
    ];
  }
}
