export { serveWorker } from "./agent.js";
export { type WorkerTransportOptions, workerTransport } from "./host.js";
