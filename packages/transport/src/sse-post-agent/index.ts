export type { ListenOptions } from "../network/listener.js";
export { createSsePostAgentTransport, type SsePostAgentTransport } from "./adapter.js";
export { useSsePostAgent } from "./agent.js";
