import type { Operation } from "effection";
import type { MessageTransports } from "vscode-languageclient/node";

/** An open way to a language server. */
export interface Link {
  transports: MessageTransports;
  /** Gives the reason once the other side has gone. */
  lost: Operation<string>;
}
