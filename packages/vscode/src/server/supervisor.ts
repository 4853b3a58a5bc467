import { type Operation, race, run, scoped, sleep, until, withResolvers } from "effection";
import {
  type CancellationToken,
  type Event,
  EventEmitter,
  type LogOutputChannel,
  type SecretStorage,
  workspace,
} from "vscode";
import type { LanguageClient } from "vscode-languageclient/node";
import { useChild } from "./child.js";
import { useClient } from "./client.js";
import { secretNameOf } from "./key.js";
import type { Link } from "./link.js";
import { messageOf, notify } from "./notify.js";
import { useSocket } from "./socket.js";
import { serverCommand, serverUrl } from "./target.js";

export interface Server {
  /** Without a connection, this tries for one at once, and rejects with the reason if that fails. */
  request<Result>(method: string, params: object, token?: CancellationToken): Promise<Result>;
  onDidConnect: Event<void>;
  /** Drops the connection, and makes another from the settings as they are now. */
  restart(): void;
  stop(): Promise<void>;
}

const FIRST_WAIT_MS = 250;
const LONGEST_WAIT_MS = 30_000;

/** Keeps a language client connected, waiting twice as long after each failure. A failure is shown once, not at each try. */
export function superviseServer(secrets: SecretStorage, log: LogOutputChannel): Server {
  const connected = new EventEmitter<void>();
  const waiting: ((outcome: LanguageClient | Error) => void)[] = [];
  let client: LanguageClient | undefined;
  let restarted = withResolvers<void>();
  let needed = withResolvers<void>();

  function settle(outcome: LanguageClient | Error): void {
    for (const tell of waiting.splice(0)) tell(outcome);
  }

  function* useLink(): Operation<Link> {
    const url = serverUrl();
    if (!url) return yield* useChild(serverCommand(), log);
    return yield* useSocket(url, yield* until(Promise.resolve(secrets.get(secretNameOf(url)))));
  }

  function* serve(): Operation<void> {
    const link = yield* useLink();
    client = yield* useClient(link, log);
    try {
      settle(client);
      connected.fire();
      log.warn(yield* link.lost);
      // Lets the client hear of it too, or it would try to shut down a server that has gone.
      yield* sleep(0);
    } finally {
      client = undefined;
    }
  }

  function* keepServing(): Operation<void> {
    let shown = false;
    for (let wait = FIRST_WAIT_MS; ; wait = Math.min(2 * wait, LONGEST_WAIT_MS)) {
      const began = Date.now();
      try {
        yield* scoped(serve);
        shown = false;
        if (Date.now() - began > LONGEST_WAIT_MS) wait = FIRST_WAIT_MS;
      } catch (error) {
        log.warn(messageOf(error));
        // A waiting request reports the failure itself, and the editor has its own banner about trust.
        if (!shown && waiting.length === 0 && workspace.isTrusted) notify(messageOf(error));
        shown = true;
        settle(new Error(messageOf(error)));
      }
      needed = withResolvers();
      if (waiting.length === 0) yield* race([sleep(wait), needed.operation]);
    }
  }

  const task = run(function* () {
    while (true) {
      restarted = withResolvers();
      yield* scoped(() => race([keepServing(), restarted.operation]));
    }
  });

  const nextClient = (): Promise<LanguageClient> =>
    new Promise((resolve, reject) => {
      waiting.push((outcome) => (outcome instanceof Error ? reject(outcome) : resolve(outcome)));
      needed.resolve();
    });

  return {
    onDidConnect: connected.event,
    async request(method, params, token) {
      const ready = client?.isRunning() ? client : await nextClient();
      return token ? ready.sendRequest(method, params, token) : ready.sendRequest(method, params);
    },
    restart() {
      client = undefined;
      restarted.resolve();
    },
    async stop() {
      await task.halt();
      settle(new Error("The extension has stopped."));
      connected.dispose();
    },
  };
}
