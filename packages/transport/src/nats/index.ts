export { type NatsTransportOptions, natsTransport } from "./host.js";
export { type NatsAgentOptions, useNatsAgent } from "./worker.js";
