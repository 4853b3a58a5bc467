import { z } from "zod";
import { URI_SIZE } from "./limits.js";

const uri = z.string().max(URI_SIZE);
const index = z.int().min(0);
const position = z.object({ line: index, character: index });
const range = z.object({ start: position, end: position });
const version = z
  .int()
  .nullish()
  .transform((given) => given ?? 0);
const inDocument = z.looseObject({ textDocument: z.object({ uri }) });
const atPosition = inDocument.extend({ position });
/** Passed on as it came: `z.record` would drop an input named `__proto__`. */
const object = z.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  "expected an object",
);

export const didOpen = z.object({
  textDocument: z.object({ uri, text: z.string(), version, languageId: z.string().default("constellation") }),
});
export const didChange = z.object({
  textDocument: z.object({ uri, version }),
  contentChanges: z.array(
    z.object({ text: z.string(), range: range.nullish().transform((given) => given ?? undefined) }),
  ),
});
export const ofDocument = z.object({ uri });
export const ofRun = z.object({ uri, inputs: object.nullish() });
export const ofSession = z.object({ sessionId: z.string().max(URI_SIZE) });
export const ofDrawing = z.object({
  uri,
  direction: z.enum(["TB", "LR"]).nullish(),
  executionId: z.string().nullish(),
});

/** What each method's params must be, with defaults for what a sparse client leaves out. */
export const PARAMS = new Map<string, z.ZodType<object>>(
  Object.entries({
    initialize: z.looseObject({ capabilities: object.nullish().transform((given) => given ?? {}) }),
    "$/cancelRequest": z.object({ id: z.union([z.string(), z.number()]) }),
    "textDocument/didOpen": didOpen,
    "textDocument/didChange": didChange,
    "textDocument/didSave": inDocument,
    "textDocument/didClose": inDocument,
    "textDocument/completion": atPosition,
    "textDocument/hover": atPosition,
    "textDocument/signatureHelp": atPosition,
    "textDocument/definition": atPosition,
    "textDocument/documentHighlight": atPosition,
    "textDocument/prepareRename": atPosition,
    "textDocument/rename": atPosition.extend({ newName: z.string() }),
    "textDocument/references": atPosition.extend({ context: object.default({ includeDeclaration: true }) }),
    "textDocument/formatting": inDocument.extend({ options: object.default({ tabSize: 2, insertSpaces: true }) }),
    "textDocument/codeAction": inDocument.extend({ range, context: object.default({ diagnostics: [] }) }),
    "textDocument/documentSymbol": inDocument,
    "textDocument/semanticTokens/full": inDocument,
    "workspace/symbol": z.looseObject({ query: z.string().default("") }),
    "workspace/executeCommand": z.looseObject({ command: z.string(), arguments: z.array(z.unknown()).optional() }),
    "constellation/executePipeline": ofRun,
    "constellation/getInputSchema": ofDocument,
    "constellation/getDagStructure": ofDocument,
    "constellation/getDagVisualization": ofDrawing,
    "constellation/stepStart": ofRun,
    "constellation/stepNext": ofSession,
    "constellation/stepContinue": ofSession,
    "constellation/stepStop": ofSession,
  }),
);
