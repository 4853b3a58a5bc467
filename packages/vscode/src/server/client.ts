import { ensure, type Operation, race, resource, sleep, until } from "effection";
import type { LogOutputChannel } from "vscode";
import { CloseAction, ErrorAction, LanguageClient } from "vscode-languageclient/node";
import type { Link } from "./link.js";
import { messageOf } from "./notify.js";

export const LANGUAGE = "constellation";

const START_MS = 60_000;
const LAST_WORDS_MS = 1000;

/** Logs its failures and shows none, or every attempt to reconnect would raise a notification. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }
}

/** An initialised language client, which lasts for one link. It opens the editor's `.cst` documents by itself. */
export function useClient({ transports, lost }: Link, log: LogOutputChannel): Operation<LanguageClient> {
  return resource(function* (provide) {
    const client = new QuietClient("earthcloud", "EarthCloud", async () => transports, {
      documentSelector: [{ language: LANGUAGE }],
      outputChannel: log,
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => ({ action: CloseAction.DoNotRestart, message: "The connection closed.", handled: true }),
      },
    });
    // A client whose server has gone cannot say goodbye, and need not.
    yield* ensure(function* () {
      yield* until(client.dispose().catch(() => {}));
    });

    function* start(): Operation<string | undefined> {
      const failure = yield* until(client.start().then(() => undefined, messageOf));
      // If the server is ending, its own account of why is the better one.
      if (failure !== undefined) yield* sleep(LAST_WORDS_MS);
      return failure;
    }
    function* timeOut(): Operation<string> {
      yield* sleep(START_MS);
      return `The language server did not answer within ${START_MS / 1000} s.`;
    }
    const failure = yield* race([start(), lost, timeOut()]);
    if (failure !== undefined) throw new Error(failure);
    yield* provide(client);
  });
}
