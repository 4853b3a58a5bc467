import { type Count, type EnvNode, type Node, type Text, tagged } from "./nodes.js";

interface Timed {
  /** How long a call may take. Default: no limit. */
  timeoutMs?: Count;
}
interface Child extends Timed {
  env?: Record<string, Text>;
  cwd?: Text;
}
interface Dialled extends Timed {
  token?: Text;
  /** Each is a file's path, or PEM text. */
  tls?: { ca?: Text; cert?: Text; key?: Text };
}
interface SsePost extends Dialled {
  ssePath?: Text;
  postPath?: Text;
}
interface Nats extends Dialled {
  /** Keeps deployments on one server apart. Default `earthcloud`. */
  prefix?: Text;
  /** How many workers may begin one call. Default 3. */
  attempts?: Count;
  /** The operations that must not run twice, or `true` for all. Default: none, but all of `trail`. */
  once?: boolean | string[];
  /** How long a call waits when there is no worker. Default 3,000. */
  graceMs?: Count;
  /** How long a connected worker may be silent. Default 60,000. */
  silenceMs?: Count;
}
interface Browser extends Timed {
  executor?: Text;
  url?: Text;
  engine?: "chromium" | "firefox" | "webkit";
  executablePath?: Text;
  headless?: boolean | EnvNode<boolean>;
  viewport?: { width: number; height: number };
  launchArgs?: Text[];
}

type Transport<Kind extends string, Fields> = Node<"transport", Kind, Fields>;
export type TransportNode =
  | Transport<"stdio", Child & { command: Text; args?: Text[] }>
  | Transport<"websocket", Dialled & { url: Text }>
  | Transport<"ssePost", SsePost & { url: Text }>
  | Transport<"nats", Nats & { url: Text }>
  | Transport<"worker", Timed & { url: Text }>
  | Transport<"local", { module: string }>
  | Transport<"inprocess", Timed & { module: string }>
  | Transport<"browser", Browser>;

const make = (kind: string, fields: object): TransportNode => tagged("transport", { kind, ...fields });

/**
 * Where an agent runs.
 * @example agent("parse", transport.worker("parse"))
 */
export const transport = {
  /** A child process. The command `earthcloud` is the host's own installation, and gets the host's settings. */
  stdio: (command: Text, args?: Text[], options?: Child): TransportNode => make("stdio", { command, args, ...options }),
  websocket: (url: Text, options?: Dialled): TransportNode => make("websocket", { url, ...options }),
  ssePost: (url: Text, options?: SsePost): TransportNode => make("ssePost", { url, ...options }),
  /** Any number of `earthcloud agent --nats` workers, which share the calls. */
  nats: (url: Text, options?: Nats): TransportNode => make("nats", { url, ...options }),
  /** A thread, which runs a built-in agent by its name, or a module. */
  worker: (url: Text, options?: Timed): TransportNode => make("worker", { url, ...options }),
  /** A module in the host's own scope, where it can call the other agents. */
  local: (module: string): TransportNode => make("local", { module }),
  /** A module in the host's thread, but in a scope of its own. */
  inprocess: (module: string, options?: Timed): TransportNode => make("inprocess", { module, ...options }),
  browser: (options?: Browser): TransportNode => make("browser", { ...options }),
};
