import { EarthCloudError, GLYPHIR_VERSION, validate } from "@earthcloud/glyphir";
import { Server } from "@modelcontextprotocol/sdk/server/index.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import {
  CallToolRequestSchema,
  type CallToolResult,
  ErrorCode,
  ListToolsRequestSchema,
  McpError,
} from "@modelcontextprotocol/sdk/types.js";
import { type Operation, scoped, until, useScope, withResolvers } from "effection";
import { z } from "zod";
import { type Tool, tools } from "./tools.js";

function* call(tool: Tool, input: unknown): Operation<CallToolResult> {
  try {
    const text = JSON.stringify(yield* scoped(() => tool.run(validate(tool.input, input))));
    return { content: [{ type: "text", text }], structuredContent: JSON.parse(text) };
  } catch (error) {
    const known = EarthCloudError.from(error);
    if (known.code === "internal_error") console.error(error);
    return { isError: true, content: [{ type: "text", text: JSON.stringify(known) }] };
  }
}

/**
 * Offers the agents of the calling scope as MCP tools, until the client leaves. The default transport is stdio.
 * @example yield* serveMcp();
 */
export function* serveMcp(transport?: Transport): Operation<void> {
  const scope = yield* useScope();
  const server = new Server({ name: "earthcloud", version: GLYPHIR_VERSION }, { capabilities: { tools: {} } });
  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: Object.entries(tools).map(([name, { description, input, readOnly }]) => ({
      name,
      description,
      inputSchema: z.toJSONSchema(input, { io: "input", target: "draft-7" }) as { type: "object" },
      annotations: { readOnlyHint: readOnly, destructiveHint: false },
    })),
  }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params: { name, arguments: input = {} } }, { signal }) => {
    if (!Object.hasOwn(tools, name)) throw new McpError(ErrorCode.InvalidParams, `There is no tool "${name}".`);
    const task = scope.run(() => call(tools[name] as Tool, input));
    signal.addEventListener("abort", () => task.halt().catch(() => {}));
    return await task;
  });
  const { operation: left, resolve: leave } = withResolvers<void>();
  server.onclose = () => leave();
  // The SDK's stdio transport does not notice the end of its input.
  if (!transport) process.stdin.once("end", () => leave());
  try {
    yield* until(server.connect(transport ?? new StdioServerTransport()));
    yield* left;
  } finally {
    yield* until(server.close());
  }
}
