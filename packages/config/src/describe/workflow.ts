import { type Count, type Node, type Text, tagged } from "./nodes.js";
import type { ProviderNode, Translation } from "./provider.js";
import type { TargetNode } from "./target.js";
import type { TransportNode } from "./transport.js";

export interface AgentNode {
  tisyn_config: "agent";
  id: string;
  transport: TransportNode;
  config?: Record<string, unknown>;
}

export type JournalNode =
  | Node<"journal", "file", { path: Text }>
  | Node<"journal", "postgres", { url: Text }>
  | Node<"journal", "memory", unknown>;

type Listener = { port: Count; static?: string; host?: Text; token?: Text; origins?: Text[] };
export type ServerNode = Node<"server", "websocket", Listener>;

interface Pipelines {
  /** Files that export modules. */
  modules?: string[];
  /** The modules that a server offers, beside those that say so themselves: `Name`, `namespace.Name` or `namespace.*`. */
  published?: string[];
  /** The hosts that `http_request` may reach. */
  allowedHosts?: Text[];
}

interface Parts {
  agents?: AgentNode[];
  journal?: JournalNode;
  providers?: ProviderNode[];
  translation?: Translation;
  targets?: TargetNode[];
  pipelines?: Pipelines;
}

export interface EntrypointNode extends Parts {
  tisyn_config: "entrypoint";
  server?: ServerNode;
}

type Run = { export: string; module?: string };

export interface WorkflowNode extends Parts {
  tisyn_config: "workflow";
  run?: Run;
  agents: AgentNode[];
  entrypoints?: Record<string, EntrypointNode>;
  /** Only an entrypoint's overlay may put one here. */
  server?: ServerNode;
}

/**
 * Describes a host. `run` names a start-up operation: an export of the configuration file, or of `module`.
 * @example export default workflow({ agents: [agent("parse", transport.worker("parse"))] });
 */
export function workflow(
  fields: Parts & { run?: string | Run; entrypoints?: Record<string, EntrypointNode> } = {},
): WorkflowNode {
  const { run, agents = [] } = fields;
  return tagged("workflow", { ...fields, run: typeof run === "string" ? { export: run } : run, agents });
}

/**
 * Places an agent. `config` is given to its module, and may hold variables at any depth.
 * @example agent("tides", transport.local("./tides.ts"), { port: env("TIDES_PORT", "Brest") })
 */
export const agent = (id: string, transport: TransportNode, config?: Record<string, unknown>): AgentNode =>
  tagged("agent", { id, transport, config });

/**
 * A named variant of a workflow.
 * @example workflow({ entrypoints: { dev: entrypoint({ journal: journal.memory() }) } })
 */
export const entrypoint = (fields: Parts & { server?: ServerNode } = {}): EntrypointNode =>
  tagged("entrypoint", fields);

/**
 * The trail's store.
 * @example workflow({ journal: journal.file("./trail.db") })
 */
export const journal = {
  file: (path: Text): JournalNode => tagged("journal", { kind: "file", path }),
  postgres: (url: Text): JournalNode => tagged("journal", { kind: "postgres", url }),
  memory: (): JournalNode => tagged("journal", { kind: "memory" }),
};

/**
 * A listener whose connections go to the local modules that have a `bindServer`.
 * @example entrypoint({ server: server.websocket({ port: 3000, static: "./public" }) })
 */
export const server = {
  websocket: (fields: Listener): ServerNode => tagged("server", { kind: "websocket", ...fields }),
};
