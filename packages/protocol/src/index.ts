export * from "./constructors.js";
export * from "./deadline.js";
export * from "./description.js";
export * from "./errors.js";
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
export * from "./parse.js";
export * from "./version.js";
