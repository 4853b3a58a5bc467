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
  /** A thread, which runs a built-in agent by its name, or a module. */
  worker: (url: Text, options?: Timed): TransportNode => make("worker", { url, ...options }),
  /** A module in the host's own scope, where it can call the other agents. */
  local: (module: string): TransportNode => make("local", { module }),
  /** A module in the host's thread, but in a scope of its own. */
  inprocess: (module: string, options?: Timed): TransportNode => make("inprocess", { module, ...options }),
  browser: (options?: Browser): TransportNode => make("browser", { ...options }),
};
