import type { HostMessage } from "@earthcloud/protocol";
import type { Operation, Stream } from "effection";

/** One end of a connection. It frames and decodes, and keeps messages in order. */
export interface Transport<Sent, Received> {
  /** Never called again before it has finished, so it may wait for room. Throwing fails that message alone. */
  send(message: Sent): Operation<void>;
  /** Subscribed to once, before the first `send`. When the connection is lost, it closes with an Error that says why. */
  readonly receive: Stream<Received, unknown>;
  /** Messages are typed objects from this same process: they are not parsed, and no schema is enforced. */
  readonly byReference?: boolean;
}

/** The host's end. It may hand over any decoded JSON: the session checks it. */
export type AgentTransport = Transport<HostMessage, unknown>;

/** Opens a connection that lasts as long as the calling scope. */
export type AgentTransportFactory = () => Operation<AgentTransport>;
