import { PROTOCOL_VERSION, ProtocolErrorCode } from "@earthcloud/protocol";
import { ErrorCode, ImplementsSpec, Spec, Status } from "@earthcloud/spec";
import { contentsOf } from "../authoring.js";
import { network, ssePost, stdio, websocket, worker } from "./framing.js";
import { calls, ending, extensions, faults, handshake, messages } from "./messages.js";
import { evaluation, middleware } from "./middleware.js";

const TRIGGERS: Record<keyof typeof ProtocolErrorCode, string> = {
  ParseError: "The text is not JSON, but an id can be read from its start.",
  InvalidRequest: "The message is malformed, too large, out of order, or has the id of a running call.",
  MethodNotFound: "The method or the operation is unknown.",
  InternalError: "The result cannot be encoded or sent.",
  IncompatibleVersion: "`initialize` names another agent or another major version.",
  ConcurrencyExceeded: "Too many calls are in flight: by default 10,000 on a connection.",
};

export default Spec({
  id: "wire",
  title: "The wire between hosts and agents",
  version: PROTOCOL_VERSION,
  status: Status.Active,
  implements: [ImplementsSpec("json-rpc", "2.0")],
  ...contentsOf(
    messages,
    handshake,
    calls,
    ending,
    faults,
    extensions,
    middleware,
    evaluation,
    stdio,
    network,
    websocket,
    ssePost,
    worker,
  ),
  errorCodes: Object.entries(TRIGGERS).map(([name, trigger]) =>
    ErrorCode({ code: String(ProtocolErrorCode[name as keyof typeof TRIGGERS]), section: "faults", trigger }),
  ),
});
