import { parse as parseCsv } from "csv-parse/sync";
import { transformSync } from "esbuild";
import { parseAllDocuments } from "yaml";
import { type Block, blocksOf } from "./markdown.js";
import { createReader, type Reader } from "./reader.js";

/** Languages whose blocks are data. Each function throws if the block is malformed. */
const DATA: Record<string, (code: string) => unknown> = {
  text: () => undefined,
  markdown: () => undefined,
  json: JSON.parse,
  csv: (code) => parseCsv(code),
  yaml: (code) => {
    for (const { errors } of parseAllDocuments(code)) if (errors[0]) throw errors[0];
  },
};

/** What `console.log(…); // text` says is printed. */
const promisedBy = (code: string): string[] => code.match(/(?<=console\.log\(.*\); \/\/ ).+/g) ?? [];

async function runProgram(reader: Reader, code: string, loader: "js" | "ts" | "tsx"): Promise<void> {
  const tsconfigRaw = { compilerOptions: { verbatimModuleSyntax: true } };
  reader.write("example.js", transformSync(code, { loader, jsx: "automatic", tsconfigRaw }).code);
  const printed = await reader.shell("node example.js");
  const missing = promisedBy(code).find((text) => !printed.includes(text));
  if (missing) throw new Error(`It did not print ${missing}, but:\n${printed}`);
}

async function runBlock(reader: Reader, block: Block, others: Block[]): Promise<void> {
  const { lang, file } = block;
  const code = reader.localize(block.code);
  if (Object.hasOwn(DATA, lang)) DATA[lang]?.(code);
  else if (file) {
    if (!others.some((other) => other.code.includes(file))) throw new Error(`No other block uses ${file}.`);
  } else if (lang === "sh") await reader.shell(code);
  else if (lang === "js" || lang === "ts" || lang === "tsx") await runProgram(reader, code, lang);
  else if (lang === "cst") {
    reader.write("example.cst", code);
    await reader.shell("earthcloud pipeline compile example.cst");
  } else
    throw new Error(`A block of "${lang}" cannot be run. Call it "text", or put <!-- not run: REASON --> above it.`);
}

/**
 * Does what a reader of the page would: saves its files in an empty project, and then runs its other blocks there, in order.
 * Gives the failures, each with its line. A block for which `skips` is true is left out.
 */
export async function runPage(markdown: string, skips: (block: Block) => boolean = () => false): Promise<string[]> {
  const blocks = blocksOf(markdown).filter(({ notRun }) => !notRun);
  const failures: string[] = [];
  const reader = await createReader();
  try {
    for (const { file, code } of blocks) if (file) reader.write(file, reader.localize(code));
    for (const block of blocks.filter((block) => !skips(block))) {
      const others = blocks.filter((other) => other !== block);
      await runBlock(reader, block, others).catch((error: Error) =>
        failures.push(`Line ${block.line}: ${error.message}`),
      );
    }
  } finally {
    await reader.close();
  }
  return failures;
}
