import { CommandError } from "../exit.js";

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Ctrl-C aborts the signal and waits for `body` to clean up. A second one ends the process at once. */
export async function untilInterrupted<T>(body: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const { signal } = controller;
  const stop = (name: (typeof SIGNALS)[number]): void =>
    controller.abort(new CommandError(name, "The run was interrupted.", { status: "cancelled" }));
  for (const name of SIGNALS) process.once(name, stop);
  try {
    return await body(signal);
  } catch (error) {
    throw signal.aborted ? signal.reason : error;
  } finally {
    for (const name of SIGNALS) process.off(name, stop);
  }
}
