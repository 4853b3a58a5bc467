import { type AgentDeclaration, bindAgent, getCrossBoundaryMiddleware } from "@earthcloud/agent";
import { checkPayload } from "@earthcloud/agent/remote";
import { sendTelemetry } from "@earthcloud/agent/telemetry";
import { executeRequest, fromApplicationError } from "@earthcloud/protocol";
import type { Operation } from "effection";
import { checkTimeout } from "../session/session.js";
import type { AgentTransportFactory } from "../transport.js";
import { type LinkOptions, useLink } from "./link.js";
import { ProgressContext } from "./progress.js";

export interface InstallOptions extends LinkOptions {
  /** Gives each call a deadline, after which it is cancelled and throws `DeadlineExceeded`. None by default. */
  timeoutMs?: number;
}

const TASK_ID = "root";
let installations = 0;

/**
 * Connects at once, and sends this agent's effects over the transport for as long as the scope lasts.
 * Other effects pass by. Answers from another process are checked against the operation's `output` schema.
 * A lost connection fails its calls, which are never sent again, and is reopened by calling `factory` anew.
 * @example
 * yield* installRemoteAgent(Tides, inprocessTransport(Tides, handlers));
 * const metres = yield* invoke(Tides.height({ port: "Brest" }));
 */
export function* installRemoteAgent(
  declaration: AgentDeclaration,
  factory: AgentTransportFactory,
  { timeoutMs, ...options }: InstallOptions = {},
): Operation<void> {
  checkTimeout("timeoutMs", timeoutMs);
  const agentId = declaration.id;
  const capabilities = {
    methods: Object.keys(declaration.operations),
    progress: true,
    ...(options.onDescription && { describe: true }),
  };
  const link = yield* useLink(factory, { agentId, capabilities }, options);
  const executionId = `exec-${agentId}-${installations++}`;
  let calls = 0;

  yield* bindAgent(agentId, function* (operation, data) {
    const due = timeoutMs === undefined ? undefined : Date.now() + timeoutMs;
    const { session, byReference } = link.current() ?? (yield* link.next(timeoutMs));
    const listener = yield* ProgressContext.get();
    const token = `${agentId}:${calls++}`;
    const args = [byReference ? data : (data ?? null)];
    const request = executeRequest(token, { executionId, taskId: TASK_ID, operation, args, progressToken: token });
    if (due !== undefined) request.params.deadline = new Date(due).toISOString();
    const middleware = yield* getCrossBoundaryMiddleware();
    if (middleware) request.params.middleware = middleware;
    const takeMeasurements = yield* sendTelemetry(request.params);
    const result = yield* session.call(
      request,
      listener && ((value) => listener({ token, effectId: `${agentId}.${operation}`, coroutineId: TASK_ID, value })),
    );
    link.answered();
    takeMeasurements?.(result.measurements);
    if (!result.ok) throw fromApplicationError(result.error);
    return byReference ? result.value : checkPayload(declaration, operation, "output", result.value);
  });
}

/**
 * Binds an agent to a transport, so that `useAgent` finds it. It is `installRemoteAgent` by its other name.
 * @example
 * yield* useTransport(Tides, inprocessTransport(Tides, handlers));
 * const tides = yield* useAgent(Tides);
 * @alias
 */
export const useTransport: typeof installRemoteAgent = installRemoteAgent;

/**
 * Installs an agent that is known only by its id, and so has no schemas to check.
 * @example
 * yield* installAgentTransport("tides", factory);
 * const metres = yield* dispatch("tides.height", { port: "Brest" });
 */
export function installAgentTransport(
  agentId: string,
  factory: AgentTransportFactory,
  options?: InstallOptions,
): Operation<void> {
  return installRemoteAgent({ id: agentId, operations: {} }, factory, options);
}
