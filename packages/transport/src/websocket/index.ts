export type { ListenOptions } from "../network/listener.js";
export { useWebSocketAgent } from "./agent.js";
export { type WebSocketTransportOptions, websocketTransport } from "./host.js";
