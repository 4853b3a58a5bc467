export { createProtocolServer, type ProtocolServer, type ProtocolServerOptions } from "./server.js";
export type { AgentServerTransport } from "./transport.js";
