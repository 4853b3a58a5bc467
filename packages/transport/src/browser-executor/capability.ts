import {
  type AgentDeclaration,
  bindAgent,
  type ImplementationHandlers,
  type IrFunction,
  implementAgent,
  type OperationSpecs,
} from "@earthcloud/agent";
import { checkPayload, evaluateWorkflow } from "@earthcloud/agent/remote";
import type { Operation } from "effection";

/** Installs something that a workflow may use. It is run afresh for each execute, in that execute's scope. */
export type LocalCapability = () => Operation<void>;

/**
 * Offers an agent to workflows. Payloads are checked against the operations' `input` schemas.
 * @example const dom = localCapability(Dom, { *title() { return document.title; } });
 */
export function localCapability<Ops extends OperationSpecs>(
  declaration: AgentDeclaration<Ops>,
  handlers: NoInfer<ImplementationHandlers<Ops>>,
): LocalCapability {
  const { id, call } = implementAgent(declaration, handlers);
  return () =>
    bindAgent(id, function* (name, data): Operation<unknown> {
      return (yield* call(name, checkPayload(declaration, name, "input", data) as never)) ?? null;
    });
}

export function* runWorkflow(capabilities: readonly LocalCapability[], workflow: IrFunction): Operation<unknown> {
  for (const install of capabilities) yield* install();
  return yield* evaluateWorkflow(workflow);
}
