import { agent, transport, workflow } from "@earthcloud/config";

// With transport.stdio("earthcloud", ["agent", "./shop.ts"]) the same pipeline calls a child process.
export default workflow({ agents: [agent("shop", transport.local("./shop.ts"))] });
