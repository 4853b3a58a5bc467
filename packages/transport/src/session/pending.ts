import {
  cancelNotification,
  DEADLINE_EXCEEDED,
  type ExecuteRequest,
  type HostMessage,
  type InitializeRequest,
  type RequestId,
  timeUntil,
} from "@earthcloud/protocol";
import { type Operation, withResolvers } from "effection";

/** The callbacks of one request. Exactly one of `resolve` and `reject` is called, unless it is abandoned first. */
export interface Waiter<Result = unknown> {
  resolve(result: Result): void;
  reject(error: Error): void;
  progress?(value: unknown): void;
}

/** The requests that await an answer. */
export interface Pending {
  /** Sends a request, and gives the function that abandons it. */
  open(request: InitializeRequest | ExecuteRequest, waiter: Waiter): () => void;
  /** Takes a request off the list so that it can be settled. Unknown and finished ids give nothing. */
  take(id: RequestId): Waiter | undefined;
  progress(id: string, value: unknown): void;
  /** Rejects every request, now and from now on. The first reason stands. */
  fail(reason: Error): void;
  /** Gives the reason, once there is one. */
  readonly lost: Operation<Error>;
  isLost(): boolean;
}

/** `admit` throws if there is no room for another request. */
export function createPending(post: (message: HostMessage) => void, admit: () => void): Pending {
  const waiting = new Map<RequestId, { waiter: Waiter; timer?: ReturnType<typeof setTimeout> }>();
  const lost = withResolvers<Error>();
  let failure: Error | undefined;

  function take(id: RequestId): Waiter | undefined {
    const entry = waiting.get(id);
    waiting.delete(id);
    clearTimeout(entry?.timer);
    return entry?.waiter;
  }

  function cancel(id: RequestId): Waiter | undefined {
    const waiter = take(id);
    if (waiter && typeof id === "string") post(cancelNotification(id));
    return waiter;
  }

  /** The host keeps time too, since an agent may ignore deadlines or be stuck. */
  function expire(id: RequestId): void {
    cancel(id)?.resolve({ ok: false, error: DEADLINE_EXCEEDED });
  }

  return {
    take,
    lost: lost.operation,
    isLost: () => failure !== undefined,
    open(request: InitializeRequest | ExecuteRequest, waiter: Waiter): () => void {
      const { id } = request;
      if (failure) throw failure;
      admit();
      if (waiting.has(id)) throw new Error(`A request with the id '${id}' is already in flight.`);
      const deadline = request.method === "execute" ? request.params.deadline : undefined;
      waiting.set(id, { waiter, timer: deadline ? setTimeout(expire, timeUntil(deadline), id) : undefined });
      post(request);
      return () => {
        if (waiting.get(id)?.waiter === waiter) cancel(id);
      };
    },
    progress(id: string, value: unknown): void {
      try {
        waiting.get(id)?.waiter.progress?.(value);
      } catch (error) {
        cancel(id)?.reject(error as Error);
      }
    },
    fail(reason: Error): void {
      failure ??= reason;
      lost.resolve(failure);
      for (const id of waiting.keys()) take(id)?.reject(failure);
    },
  };
}
