import type { AgentDeclaration, ImplementationHandlers, OperationSpecs } from "@earthcloud/agent";
import type { HostMessage } from "@earthcloud/protocol";
import { type Operation, run } from "effection";
import { describe, test } from "vitest";
import { Compliance, complianceAgent } from "../compliance-agent/index.js";
import { installRemoteAgent } from "../install/install.js";
import type { AgentTransport, AgentTransportFactory } from "../transport.js";
import { basics } from "./basics.js";
import { calls, peerDeath } from "./calls.js";
import type { Subject } from "./harness.js";

export { Compliance, complianceAgent };

/** Gives a transport to an agent with these handlers. If the agent is elsewhere, it serves `complianceAgent` there. */
export type TransportFactoryBuilder = <Ops extends OperationSpecs>(
  declaration: AgentDeclaration<Ops>,
  handlers: ImplementationHandlers<Ops>,
) => AgentTransportFactory;

export interface ComplianceOptions {
  /** Ends the agent's side of the open connection, and may throw. Without it the peer's death is not tested. */
  kill?(): Operation<unknown>;
}

function subjectOf(builder: TransportFactoryBuilder): Subject {
  const open = builder(Compliance, complianceAgent.handlers);
  const sent: HostMessage[] = [];
  function* factory(): Operation<AgentTransport> {
    const transport = yield* open();
    function send(message: HostMessage): Operation<void> {
      sent.push(message);
      return transport.send(message);
    }
    return { send, receive: transport.receive, byReference: transport.byReference };
  }
  return { sent, factory, install: (options) => installRemoteAgent(Compliance, factory, options) };
}

/**
 * Registers the Vitest cases that every transport must pass. Each opens a connection of its own.
 * @example
 * transportComplianceSuite("in-process", inprocessTransport);
 * transportComplianceSuite("stdio", () => stdioTransport({ command: "node", arguments: ["compliance-agent.js"] }), {
 *   kill: () => invoke(Compliance.exit(1)),
 * });
 */
export function transportComplianceSuite(
  name: string,
  builder: TransportFactoryBuilder,
  { kill }: ComplianceOptions = {},
): void {
  function register(title: string, body: (subject: Subject) => Operation<void>): void {
    test(title, async ({ onTestFinished }) => {
      const task = run(() => body(subjectOf(builder)));
      onTestFinished(() => task.halt().catch(() => {}));
      await task;
    });
  }
  describe(`${name} transport`, () => {
    for (const [title, body] of Object.entries({ ...basics, ...calls })) register(title, body);
    if (kill) register("the peer's death fails calls in flight and later ones", (subject) => peerDeath(subject, kill));
  });
}
