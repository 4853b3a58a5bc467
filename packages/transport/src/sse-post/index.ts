export { type SsePostTransportOptions, ssePostTransport } from "./host.js";
