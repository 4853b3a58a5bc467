import type { AgentImplementation, IrFunction } from "@earthcloud/agent";
import { checkPayload, enforceCrossBoundaryMiddleware, parseMiddleware } from "@earthcloud/agent/remote";
import { type Measurement, receiveTelemetry } from "@earthcloud/agent/telemetry";
import {
  type AgentMessage,
  DEADLINE_EXCEEDED,
  type ExecuteRequest,
  executeApplicationError,
  executeProtocolError,
  executeSuccess,
  ProtocolErrorCode,
  progressNotification,
  timeUntil,
  toApplicationError,
} from "@earthcloud/protocol";
import type { Operation, Result } from "effection";
import type { TaskPool } from "./task-pool.js";

const { ConcurrencyExceeded, InvalidRequest, MethodNotFound } = ProtocolErrorCode;

export interface CallsOptions {
  implementation: AgentImplementation;
  pool: TaskPool;
  post(message: AgentMessage): void;
  concurrency: number;
  byReference: boolean;
}

/** One connection's calls in flight. No method waits, so nothing that a handler does can hold up the reader. */
export interface Calls {
  execute(request: ExecuteRequest): void;
  cancel(id: string): void;
  cancelAll(): void;
}

export function createCalls({ implementation, pool, post, concurrency, byReference }: CallsOptions): Calls {
  const running = new Map<string, { halt(): void; timer?: ReturnType<typeof setTimeout> }>();

  function refusal({ id, params }: ExecuteRequest): { code: number; message: string } | undefined {
    if (running.has(id)) return { code: InvalidRequest, message: "'id' is that of a call which is still running." };
    if (!Object.hasOwn(implementation.operations, params.operation)) {
      const message = `Agent '${implementation.id}' has no operation '${params.operation.slice(0, 64)}'.`;
      return { code: MethodNotFound, message };
    }
    if (running.size >= concurrency) {
      return {
        code: ConcurrencyExceeded,
        message: `Agent '${implementation.id}' is at its limit of ${concurrency} calls.`,
      };
    }
    return undefined;
  }

  /** Forgets a call, and halts its handler if that is still running. */
  function release(id: string): void {
    const call = running.get(id);
    running.delete(id);
    clearTimeout(call?.timer);
    call?.halt();
  }

  function answer(id: string, outcome: Result<unknown>, measurements: Measurement[]): void {
    release(id);
    const response = outcome.ok ? executeSuccess(id, outcome.value) : failure(id, outcome.error);
    if (measurements.length > 0) response.result.measurements = measurements;
    post(response);
  }

  function failure(id: string, cause: Error): ReturnType<typeof executeApplicationError> {
    const error = toApplicationError(cause);
    return executeApplicationError(id, byReference ? Object.assign(error, { cause }) : error);
  }

  function expire(id: string): void {
    release(id);
    post(executeApplicationError(id, DEADLINE_EXCEEDED));
  }

  function handle({ operation, args }: ExecuteRequest["params"]): Operation<unknown> {
    const payload = byReference ? args[0] : checkPayload(implementation, operation, "input", args[0]);
    return implementation.call(operation, payload);
  }

  function* handleUnder(middleware: IrFunction, params: ExecuteRequest["params"]): Operation<unknown> {
    yield* enforceCrossBoundaryMiddleware(middleware);
    return yield* handle(params);
  }

  function start(request: ExecuteRequest): void {
    const { id, params } = request;
    let middleware: IrFunction | undefined;
    try {
      if (params.middleware != null) middleware = parseMiddleware(params.middleware);
    } catch (error) {
      const message = `'params.middleware': ${toApplicationError(error).message}`;
      post(executeProtocolError(id, { code: InvalidRequest, message }));
      return;
    }
    const left = params.deadline === undefined ? undefined : timeUntil(params.deadline);
    if (left === 0) {
      expire(id);
      return;
    }
    const measurements: Measurement[] = [];
    const handler = (): Operation<unknown> => (middleware ? handleUnder(middleware, params) : handle(params));
    // The reader is itself being stepped by Effection, so the job begins only after it has been recorded.
    const halt = pool.start({
      run: () => receiveTelemetry(`${implementation.id}.${params.operation}`, params, measurements, handler),
      progress(value: unknown): void {
        if (params.progressToken !== undefined) post(progressNotification(params.progressToken, value));
      },
      settle: (outcome) => answer(id, outcome, measurements),
    });
    running.set(id, { halt, timer: left === undefined ? undefined : setTimeout(expire, left, id) });
  }

  return {
    execute(request: ExecuteRequest): void {
      const error = refusal(request);
      if (error) post(executeProtocolError(request.id, error));
      else start(request);
    },
    cancel: release,
    cancelAll(): void {
      for (const id of running.keys()) release(id);
    },
  };
}
