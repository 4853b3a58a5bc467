import { retry, TimeoutError, timeout } from "@earthcloud/resilience";
import { type Operation, run } from "effection";
import { type Call, type Connection, readJson } from "./connection.js";
import { ClientError, errorOf } from "./error.js";

export interface CallOptions {
  /** Stops the call, which then fails with the signal's reason. */
  signal?: AbortSignal;
}

const LONGEST_WAIT_MS = 60_000;

/**
 * How long to wait before another try, if there should be one. After a 429 nothing was done, unless it says that the
 * scheduler's queue is full, which a run may find after some of its calls.
 */
export function pauseAfter(error: unknown, failures: number, repeatable: boolean): number | undefined {
  if (!(error instanceof ClientError)) return undefined;
  const passing = error.status === undefined || [502, 503, 504].includes(error.status);
  const refused = error.status === 429 && error.code !== "QueueFull";
  if (!refused && !(repeatable && passing)) return undefined;
  const asked = error.retryAfterMs ?? 0;
  if (asked > LONGEST_WAIT_MS) return undefined;
  return asked + Math.min(200 * 2 ** (failures - 1), 10_000) * (0.5 + Math.random() / 2);
}

export function* inTime<T>({ timeoutMs }: Connection, operation: () => Operation<T>): Operation<T> {
  try {
    return yield* timeout(timeoutMs, operation);
  } catch (cause) {
    if (!(cause instanceof TimeoutError)) throw cause;
    throw new ClientError("timeout", `The server did not answer within ${timeoutMs} ms.`, { cause });
  }
}

/** Runs the operation until it ends or the signal fires. */
export async function abortable<T>(signal: AbortSignal | undefined, operation: () => Operation<T>): Promise<T> {
  signal?.throwIfAborted();
  const task = run(operation);
  const halt = (): void => void task.halt().catch(() => {});
  signal?.addEventListener("abort", halt);
  try {
    return await task;
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  } finally {
    signal?.removeEventListener("abort", halt);
  }
}

/** A call with a JSON answer. Unless it is `repeatable`, it is never sent again once it may have had an effect. */
export function send<T>(connection: Connection, call: Call, repeatable: boolean, options?: CallOptions): Promise<T> {
  function* once(): Operation<T> {
    const response = yield* connection.open(call);
    const body = yield* readJson(connection, response);
    if (typeof body !== "object" || body === null) throw errorOf(response, undefined);
    return body as T;
  }
  const delay = (error: unknown, failures: number): number | undefined => pauseAfter(error, failures, repeatable);
  return abortable(options?.signal, () =>
    retry({ retries: connection.retries, delay }, () => inTime(connection, once)),
  );
}
