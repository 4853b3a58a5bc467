export { inprocessTransport } from "./inprocess/inprocess.js";
export { type InstallOptions, installAgentTransport, installRemoteAgent, useTransport } from "./install/install.js";
export { ProgressContext, type ProgressEvent } from "./install/progress.js";
export { createSession, type ProtocolSession, type SessionOptions } from "./session/session.js";
export type { AgentTransport, AgentTransportFactory, Transport } from "./transport.js";
