import { type Client, ClientError, type Diagnostic } from "@earthcloud/client";
import type { TextFile } from "@earthcloud/text-files";
import { compileError, showDiagnostics } from "../diagnostics.js";
import { type Cause, CommandError } from "../exit.js";
import type { Output } from "../output.js";

const BY_CODE = new Map<string, Cause>([
  ["CompilationError", "compile"],
  ["InputError", "run"],
]);

const BY_STATUS: Record<number, Cause> = {
  400: "usage",
  401: "authentication",
  403: "authentication",
  404: "notFound",
  409: "conflict",
  413: "usage",
  414: "usage",
  429: "run",
  500: "run",
};

/** Any other answer, or none, means that no working server is there. */
export const causeOf = ({ code, status = 0 }: ClientError): Cause =>
  BY_CODE.get(code) ?? BY_STATUS[status] ?? "connection";

export function refusalOf(error: ClientError, hint = ""): CommandError {
  const { code, message, requestId, body } = error;
  const { errors, compilationErrors } = Object(body);
  const text = hint ? `${message.replace(/\.?$/, ".")} ${hint}` : message;
  return new CommandError(causeOf(error), text, { code, requestId, errors, compilationErrors });
}

/** Waits for a call that compiles `file`, and shows its errors as the local compiler's are shown. */
export async function compiling<T>(
  file: TextFile,
  { client, output }: { client: Client; output: Output },
  call: Promise<T>,
): Promise<T> {
  try {
    return await call;
  } catch (error) {
    if (!(error instanceof ClientError) || error.code !== "CompilationError") throw error;
    // A reload is refused with a summary alone.
    const diagnostics: Diagnostic[] =
      Object(error.body).diagnostics ??
      (await client.pipelines.check({ source: file.text }).catch(() => undefined))?.diagnostics ??
      [];
    if (!diagnostics.some(({ severity }) => severity === "error")) throw error;
    showDiagnostics(diagnostics, file, output);
    throw compileError(diagnostics, file);
  }
}

/** Gives nothing where the server has no such thing, or has that feature switched off. */
export function ifAny<T>(call: Promise<T>): Promise<T | undefined> {
  return call.catch((error) => {
    if (error instanceof ClientError && (error.status === 404 || error.code.endsWith("NotEnabled"))) return undefined;
    throw error;
  });
}
