import { ErrorCodes, ResponseError } from "vscode-languageserver";
import { z } from "zod";

const position = z.object({ line: z.int().min(0), character: z.int().min(0) });

export const inDocument = z.object({ textDocument: z.object({ uri: z.string() }) });
export const atPosition = inDocument.extend({ position });
export const inRange = inDocument.extend({ range: z.object({ start: position, end: position }) });

/** A request handler that answers −32602, with the cause, to parameters of the wrong shape. */
export function checked<Params, Result>(
  schema: z.ZodType<Params>,
  handle: (params: Params) => Result,
): (params: unknown) => Result {
  return (params) => {
    const { success, data, error } = schema.safeParse(params);
    if (success) return handle(data);
    const causes = error.issues.map(({ path, message }) => `${path.join(".") || "params"}: ${message}`);
    throw new ResponseError(ErrorCodes.InvalidParams, `Invalid params. ${causes.join("; ")}`);
  };
}
