import type { AddressInfo } from "node:net";
import type { AgentTransportFactory } from "@earthcloud/transport";
import type { Operation, Stream } from "effection";
import type { WebSocket } from "ws";

/** The host's listener. Each connection is an operation that gives its socket, open while the caller's scope lasts. */
export interface LocalServerBinding {
  address: AddressInfo;
  connections?: Stream<Operation<WebSocket>, never>;
}

/** What a local module's `createBinding(config)` returns. */
export interface LocalAgentBinding {
  transport: AgentTransportFactory;
  /** Spawns its loops and returns. */
  bindServer?(server: LocalServerBinding): Operation<void>;
}
