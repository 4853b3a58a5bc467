import { fileURLToPath } from "node:url";

export const binFile = (): string => fileURLToPath(new URL("../bin/earthcloud.js", import.meta.url));

export const agentWorkerUrl = (): string => new URL("../dist/agent.worker.js", import.meta.url).href;
