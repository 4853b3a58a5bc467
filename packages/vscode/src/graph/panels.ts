import { createSignal, type Operation, race, run, sleep, until } from "effection";
import { Disposable, type TextDocument, ViewColumn, type WebviewPanel, window, workspace } from "vscode";
import { messageOf } from "../server/notify.js";
import { type Refusal, summaryOf } from "../server/refusal.js";
import type { Server } from "../server/supervisor.js";
import type { Dag } from "./layout.js";
import { graphPage } from "./page.js";
import { drawGraph } from "./svg.js";

const QUIET_MS = 300;
const MAX_NODES = 10_000;

export interface Graphs extends Disposable {
  /** Opens the document's graph beside it, or brings it forward. It closes with the document. */
  show(document: TextDocument): void;
}

export function createGraphs(server: Server): Graphs {
  const panels = new Map<TextDocument, WebviewPanel>();
  const closing = workspace.onDidCloseTextDocument((document) => panels.get(document)?.dispose());
  return {
    show(document) {
      const open = panels.get(document);
      if (open) return open.reveal(undefined, true);
      const title = `Graph of ${document.uri.path.split("/").at(-1)}`;
      const place = { viewColumn: ViewColumn.Beside, preserveFocus: true };
      const panel = window.createWebviewPanel("earthcloud.graph", title, place, {
        enableScripts: false,
        localResourceRoots: [],
      });
      panels.set(document, panel);
      const task = run(() => follow(server, document, panel));
      panel.onDidDispose(async () => {
        panels.delete(document);
        await task.halt();
      });
    },
    dispose() {
      closing.dispose();
      for (const panel of panels.values()) panel.dispose();
    },
  };
}

/** Redraws when typing pauses. While the program has errors, the last good drawing stays under the first of them. */
function* follow(server: Server, document: TextDocument, { webview }: WebviewPanel): Operation<void> {
  const changed = createSignal<void, never>();
  const changes = yield* changed;
  const listeners = Disposable.from(
    server.onDidConnect(() => changed.send()),
    workspace.onDidChangeTextDocument((change) => change.document === document && changed.send()),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("earthcloud.graph") && changed.send()),
  );
  let svg = "";
  try {
    while (true) {
      try {
        svg = yield* until(drawingOf(server, document));
        webview.html = graphPage(svg);
      } catch (error) {
        webview.html = graphPage(svg, `${svg ? "Out of date. " : ""}${messageOf(error)}`);
      }
      yield* changes.next();
      while (yield* race([changes.next(), sleep(QUIET_MS)]));
    }
  } finally {
    listeners.dispose();
  }
}

async function drawingOf(server: Server, { uri }: TextDocument): Promise<string> {
  const direction = workspace.getConfiguration("earthcloud").get("graph.direction") === "LR" ? "LR" : "TB";
  const answer = await server.request<Refusal & { dag?: Dag }>("constellation/getDagVisualization", {
    uri: uri.toString(),
    direction,
  });
  if (!answer.dag) throw new Error(summaryOf(answer));
  const size = answer.dag.nodes.length;
  if (size > MAX_NODES) throw new Error(`This graph has ${size} nodes, and at most ${MAX_NODES} are drawn.`);
  return drawGraph(answer.dag, direction);
}
