export {
  cancelNotification,
  executeApplicationError,
  executeProtocolError,
  executeRequest,
  executeSuccess,
  initializeProtocolError,
  initializeRequest,
  initializeResponse,
  progressNotification,
  shutdownNotification,
} from "./constructors.js";
export { timeUntil } from "./deadline.js";
export { type DescribedOperations, describedOperations } from "./description.js";
export {
  DEADLINE_EXCEEDED,
  fromApplicationError,
  MalformedMessageError,
  ProtocolErrorCode,
  toApplicationError,
} from "./errors.js";
export type {
  AgentMessage,
  ApplicationError,
  CancelNotification,
  ExecuteRequest,
  ExecuteResponse,
  HostMessage,
  InitializeRequest,
  InitializeResponse,
  ProgressNotification,
  RequestId,
  ResultPayload,
  ShutdownNotification,
} from "./messages.js";
export { parseAgentMessage, parseHostMessage } from "./parse.js";
export { isCompatibleVersion, PROTOCOL_VERSION } from "./version.js";
