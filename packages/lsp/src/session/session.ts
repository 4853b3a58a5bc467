import { type Operation, scoped, useScope } from "effection";
import { ErrorCodes, MessageType, TextDocumentSyncKind, TextDocuments, type WatchDog } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { featureCapabilities, registerFeatures } from "../features/index.js";
import { registerPipelineMethods } from "../pipelines/methods.js";
import type { PipelinePort } from "../port.js";
import { admit } from "./admit.js";
import { Allowance, nextTurn } from "./allowance.js";
import { connect } from "./connect.js";
import type { Inbox } from "./inbox.js";
import type { Limits } from "./limits.js";
import { type Call, type Refusal, readMessage } from "./read-message.js";

export interface SessionOptions {
  inbox: Inbox;
  send(text: string): void;
  port: PipelinePort;
  limits: Limits;
  mayRun(): boolean;
}

/** Handles one client's messages in order, each in its own turn of the event loop. Gives the exit code. */
export function serveSession({ inbox, send, port, limits, mayRun }: SessionOptions): Operation<number> {
  return scoped(function* () {
    let exitCode: number | undefined;
    const watchDog: WatchDog = {
      shutdownReceived: false,
      initialize(): void {},
      exit(code): void {
        exitCode = code;
      },
    };
    const allowance = new Allowance(limits.share);
    const { connection, deliver, write } = connect(send, watchDog, allowance);
    const documents = new TextDocuments(TextDocument);
    connection.onInitialize(() => ({
      capabilities: { ...featureCapabilities, textDocumentSync: TextDocumentSyncKind.Full },
      serverInfo: { name: "earthcloud" },
    }));
    // Checking a document begins by asking for the modules, so a check that a timer starts is charged too.
    const features = registerFeatures(connection, documents, () => {
      allowance.charge();
      return port.modules;
    });
    registerPipelineMethods(connection, { documents, port, mayRun, scope: yield* useScope() });
    documents.listen(connection);
    connection.listen();

    function refuse({ id, error }: Refusal): void {
      if (id !== undefined) write({ id, error });
      else write({ method: "window/logMessage", params: { type: MessageType.Error, message: error.message } });
    }

    function* handle(message: Call): Operation<void> {
      if (watchDog.shutdownReceived && message.method !== "exit") {
        const error = { code: ErrorCodes.InvalidRequest, message: "The server has been shut down." };
        if (message.id !== undefined) refuse({ id: message.id, error });
        return;
      }
      const { call, refusal } = admit(message, documents, limits);
      if (call) deliver(call);
      if (!refusal) return;
      // Closing the document clears its diagnostics, so this must come after.
      yield* nextTurn();
      write({ method: "textDocument/publishDiagnostics", params: refusal });
    }

    try {
      while (exitCode === undefined) {
        const frame = yield* inbox.next();
        if (!frame) break;
        yield* allowance.rest();
        allowance.charge();
        const message = readMessage(frame);
        if (message && "error" in message) refuse(message);
        else if (message) yield* handle(message);
        yield* nextTurn();
      }
      return exitCode ?? 0;
    } finally {
      features.dispose();
      connection.dispose();
    }
  });
}
