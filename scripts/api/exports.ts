import ts from "typescript";
import { DeclaredTypes } from "./declared.js";
import { InferredTypes } from "./inferred.js";

/** For each package, the source file of each specifier that it can be imported by. */
export type Entries = Record<string, Record<string, string>>;

const byName = (a: ts.Symbol, b: ts.Symbol): number => Number(a.name > b.name) - Number(a.name < b.name);

/** The constant of this name, if its type is not written out. It may be unexported, beside an exported type. */
function inferredConstant({ name, declarations }: ts.Symbol): ts.VariableDeclaration | undefined {
  const statements: readonly ts.Statement[] = declarations?.[0]?.getSourceFile().statements ?? [];
  return statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .find((one) => !one.type && one.name.getText() === name);
}

/** Each package's exports with their types, and then the unexported types that those are made of. */
export function reportExports(entries: Entries, options: ts.CompilerOptions): Record<string, string> {
  const roots = Object.values(entries).flatMap((files) => Object.values(files));
  const program = ts.createProgram(roots, { ...options, declaration: true, emitDeclarationOnly: true, noCheck: true });
  const checker = program.getTypeChecker();
  const original = (symbol: ts.Symbol): ts.Symbol =>
    checker.getExportSymbolOfSymbol(symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

  function exportsOf(path: string): ts.Symbol[] {
    const source = program.getSourceFile(path);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${path} is missing, or exports nothing`);
    return [...checker.getExportsOfModule(module)].sort(byName);
  }

  const exported = new Set(roots.flatMap(exportsOf).map(original));
  const reached = new Set<ts.Symbol>();
  function mention(used: ts.Symbol): void {
    const symbol = original(used);
    const source = symbol.declarations?.[0]?.getSourceFile();
    if (source && !source.isDeclarationFile && !exported.has(symbol)) reached.add(symbol);
  }
  const [declared, inferred] = [new DeclaredTypes(program, mention), new InferredTypes(checker, mention)];
  for (const symbol of exported) {
    const constant = inferredConstant(symbol);
    if (constant) inferred.learn(symbol.name, checker.getTypeAtLocation(constant));
  }

  function spell(symbol: ts.Symbol): string {
    const { name } = symbol;
    const source = symbol.declarations?.[0]?.getSourceFile();
    if (!source) throw new Error(`The export ${name} is declared nowhere`);
    const constant = inferredConstant(symbol);
    if (!constant) return declared.spell(name, source, false).join("\n");
    const hidden = symbol.flags & ts.SymbolFlags.Value ? "" : "// exported as a type only\n";
    const value = `${hidden}const ${name}: ${inferred.spell(checker.getTypeAtLocation(constant), name)};`;
    return [value, ...(symbol.flags & ts.SymbolFlags.Type ? declared.spell(name, source, true) : [])].join("\n");
  }

  function spellExport(symbol: ts.Symbol): string {
    const target = original(symbol);
    const notes = [
      symbol.name !== target.name && `exported as ${symbol.name}`,
      target.flags & ts.SymbolFlags.Value &&
        symbol.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration) &&
        "exported as a type only",
    ];
    return [...notes.flatMap((note) => (note ? [`// ${note}`] : [])), spell(target)].join("\n");
  }

  function report(files: Record<string, string>): string {
    reached.clear();
    const parts = Object.keys(files)
      .sort()
      .flatMap((specifier) => [`# ${specifier}`, ...exportsOf(files[specifier] as string).map(spellExport)]);
    // Spelling one may reach another, which the loop then comes to.
    const behind: [name: string, text: string][] = [];
    for (const symbol of reached) behind.push([symbol.name, spell(symbol)]);
    if (behind.length > 0)
      parts.push("# Not exported, but part of the above", ...behind.sort().map(([, text]) => text));
    return `${parts.join("\n\n")}\n`;
  }

  return Object.fromEntries(Object.entries(entries).map(([name, files]) => [name, report(files)]));
}
