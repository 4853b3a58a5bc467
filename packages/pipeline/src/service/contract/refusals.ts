import { DatabaseError } from "@earthcloud/database";
import type { Diagnostic } from "@earthcloud/pipeline-lang";
import type { z } from "zod";
import { InputError } from "../../engine/input-error.js";
import { StoreFullError } from "../../store/limits.js";
import { PipelineError } from "./error.js";

/** A caller's text, short enough for a message. */
export const quoted = (text: string): string => `'${text.length > 256 ? `${text.slice(0, 256)}…` : text}'`;

export function notFound(what: "Pipeline" | "Execution" | "Module", ref: string): PipelineError {
  return new PipelineError("NotFound", `${what} ${quoted(ref)} not found`);
}

export function invalidRequest({ issues }: z.ZodError): PipelineError {
  const faults = issues.slice(0, 10).map(({ path, message }) => `${path.join(".") || "The request"}: ${message}`);
  return new PipelineError("InvalidRequest", faults.join("; "));
}

/** To the compiler a module is a function. A module's name begins with a capital. */
const NO_MODULE = /^Undefined function: ((?:\w+\.)*[A-Z]\w*)$/;

/** The errors among them, as `Line 4: Unknown module 'Foo'`. */
export function messagesOf(diagnostics: Diagnostic[]): string[] {
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ line, message }) => `Line ${line}: ${message.replace(NO_MODULE, "Unknown module '$1'")}`);
}

/** The first few errors on one line. */
export function summaryOf(diagnostics: Diagnostic[]): string {
  const messages = messagesOf(diagnostics);
  return messages.slice(0, 20).join("; ") + (messages.length > 20 ? `; and ${messages.length - 20} more` : "");
}

/** What the engine or the store threw, as the service reports it. Anything unforeseen stays as it is. */
export function asRefusal(error: unknown): unknown {
  if (error instanceof InputError) {
    const message = `Input error: ${error.message}`;
    return new PipelineError("InputError", message, { success: false, error: message });
  }
  if (error instanceof StoreFullError) return new PipelineError("StoreFull", error.message);
  if (error instanceof DatabaseError) {
    const refusal = new PipelineError(
      "StoreUnavailable",
      "The pipeline store is unavailable. The host's log says why.",
    );
    return Object.assign(refusal, { cause: error });
  }
  return error;
}
