export type { PipelinePort } from "./port.js";
export { type Channel, serveChannel } from "./wire/channel.js";
export { type StdioOptions, serveStdio } from "./wire/stdio.js";
