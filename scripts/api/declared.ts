import ts from "typescript";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

function declares(statement: ts.Statement, name: string): boolean {
  const parts = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [statement];
  return parts.some((part) => (part as ts.DeclarationStatement).name?.text === name);
}

/** The names that a declaration uses from outside itself. */
function namesIn(node: ts.Node, found: string[] = []): string[] {
  const { parent } = node;
  const isUse = ts.isIdentifier(node) && (parent as ts.NamedDeclaration).name !== node;
  if (isUse && !(ts.isQualifiedName(parent) && parent.right === node)) found.push(node.text);
  node.forEachChild((child) => void namesIn(child, found));
  return found;
}

/** Spells declarations as a `.d.ts` file has them, without comments or private members. */
export class DeclaredTypes {
  private readonly emitted = new Map<ts.SourceFile, ts.SourceFile>();

  constructor(
    private readonly program: ts.Program,
    private readonly mention: (symbol: ts.Symbol) => void,
  ) {}

  /** With `typesOnly`, it leaves out a constant of the same name. */
  spell(name: string, source: ts.SourceFile, typesOnly: boolean): string[] {
    const file = this.declarationsOf(source);
    const statements = file.statements.filter(
      (statement) => declares(statement, name) && !(typesOnly && ts.isVariableStatement(statement)),
    );
    for (const used of statements.flatMap((statement) => namesIn(statement))) {
      const symbol = this.program.getTypeChecker().resolveName(used, source, ts.SymbolFlags.All, true);
      if (symbol) this.mention(symbol);
    }
    return statements.map((statement) =>
      printer
        .printNode(ts.EmitHint.Unspecified, statement, file)
        .replace(/^(export )?(declare )?/, "")
        .replace(/^ +(private (?!constructor)|#private).*\n/gm, "")
        .replace(/import\("[^"]+"\)\./g, "")
        .replace(/^ +/gm, (indent) => indent.slice(indent.length / 2)),
    );
  }

  private declarationsOf(source: ts.SourceFile): ts.SourceFile {
    if (!this.emitted.has(source)) {
      const keep = (name: string, text: string): void =>
        void this.emitted.set(source, ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true));
      this.program.emit(source, keep, undefined, true);
    }
    const file = this.emitted.get(source);
    if (!file) throw new Error(`No declarations can be made for ${source.fileName}: see what the type check says`);
    return file;
  }
}
