import { commands, type ExtensionContext, type TextDocument, Uri, window, workspace } from "vscode";
import { createGraphs } from "./graph/panels.js";
import { createRunner } from "./run/runner.js";
import { LANGUAGE } from "./server/client.js";
import { askForKey } from "./server/key.js";
import { messageOf, notify } from "./server/notify.js";
import { type Server, superviseServer } from "./server/supervisor.js";

let running: Server | undefined;

/** Called by the editor. It does not wait for the language server, which may be out of reach for a while. */
export function activate({ subscriptions, secrets }: ExtensionContext): void {
  const log = window.createOutputChannel("EarthCloud", { log: true });
  const server = superviseServer(secrets, log);
  const runner = createRunner(server);
  const graphs = createGraphs(server);
  running = server;

  const run = async (uri?: unknown): Promise<unknown> => runner.run(await pipelineAt(uri));
  const actions: Record<string, (argument?: unknown) => unknown> = {
    "earthcloud.runPipeline": run,
    "constellation.executePipeline": run,
    "earthcloud.showGraph": async (uri) => graphs.show(await pipelineAt(uri)),
    "earthcloud.setKey": () => askForKey(secrets),
    "earthcloud.restartServer": server.restart,
  };
  subscriptions.push(
    log,
    runner,
    graphs,
    ...Object.entries(actions).map(([name, action]) =>
      commands.registerCommand(name, async (argument?: unknown) => {
        try {
          return await action(argument);
        } catch (error) {
          notify(messageOf(error));
        }
      }),
    ),
    workspace.onDidChangeConfiguration((change) => {
      if (["earthcloud.server", "constellation.server"].some((section) => change.affectsConfiguration(section)))
        server.restart();
    }),
    workspace.onDidGrantWorkspaceTrust(server.restart),
    workspace.onDidChangeWorkspaceFolders(server.restart),
    secrets.onDidChange(server.restart),
  );
}

/** Called by the editor. Resolves once the socket is closed or the child has gone. */
export async function deactivate(): Promise<void> {
  await running?.stop();
  running = undefined;
}

/** A button in a title bar passes its file; the palette passes nothing, which means the active one. */
async function pipelineAt(uri: unknown): Promise<TextDocument> {
  const document = uri instanceof Uri ? await workspace.openTextDocument(uri) : window.activeTextEditor?.document;
  if (document?.languageId !== LANGUAGE) throw new Error("Open a .cst file first.");
  return document;
}
