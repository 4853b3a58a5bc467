export {
  type AgentServerTransport,
  createProtocolServer,
  type ProtocolServer,
  type ProtocolServerOptions,
} from "@earthcloud/protocol-server";
