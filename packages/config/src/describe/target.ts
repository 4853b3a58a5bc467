import { type Count, type Node, type Text, tagged } from "./nodes.js";
import type { LlmFields } from "./provider.js";

/** What the router knows of a target. */
interface Described {
  id: string;
  type?: string;
  description?: string;
  intents?: string[];
  capabilities?: string[];
  slots?: string[];
  languages?: string[];
  examples?: string[];
  clearances?: string[];
  timeout_ms?: Count;
}
type Address = { url: Text; headers?: Record<string, Text> };
type Command = { command: Text; args?: Text[]; env?: Record<string, Text> };

type Agent = Described & { agent: string; operation?: string };
type Webhook = Described & Address & { secret?: Text };
type Llm = Described & Partial<LlmFields> & { instructions?: string };
type Mcp = Described & (Address | Command) & { tool: string; arguments?: Record<string, unknown> };

export type TargetNode =
  | Node<"target", "agent", Agent>
  | Node<"target", "webhook", Webhook>
  | Node<"target", "llm", Llm>
  | Node<"target", "mcp", Mcp>;

const make = (kind: string, fields: object): TargetNode => tagged("target", { kind, ...fields });

/**
 * Someone that a turn can be routed and dispatched to.
 * @example target.agent({ id: "agent:orders", intents: ["order_status"], agent: "orders" })
 */
export const target = {
  /** An agent of this configuration. Its operation, `handle` by default, takes `{glyphir_block}` and gives `{text}`. */
  agent: (fields: Agent): TargetNode => make("agent", fields),
  webhook: (fields: Webhook): TargetNode => make("webhook", fields),
  /** Without `url` and `model`, it is the host's LLM provider. */
  llm: (fields: Llm): TargetNode => make("llm", fields),
  mcp: (fields: Mcp): TargetNode => make("mcp", fields),
};
