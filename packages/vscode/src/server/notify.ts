import { window } from "vscode";

/** Node gives an error with a code and no message when every address of a host refuses. */
export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message || ((error as NodeJS.ErrnoException).code ?? error.name) : String(error);

/**
 * Shows a failure. A notification makes a link of `[text](command:…)`, and a message may quote a program, so such
 * pairs are set apart.
 */
export function notify(message: string): void {
  void window.showErrorMessage(`EarthCloud: ${message.replaceAll("](", "] (")}`);
}
