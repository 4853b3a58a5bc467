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

/** What each method's params must be, with defaults for what a sparse client leaves out. The features check their own. */
export const PARAMS = new Map<string, z.ZodType<object>>(
  Object.entries({
    initialize: z.looseObject({ capabilities: object.nullish().transform((given) => given ?? {}) }),
    "$/cancelRequest": z.object({ id: z.union([z.string(), z.number()]) }),
    "textDocument/didOpen": didOpen,
    "textDocument/didChange": didChange,
    "textDocument/didSave": inDocument,
    "textDocument/didClose": inDocument,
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
