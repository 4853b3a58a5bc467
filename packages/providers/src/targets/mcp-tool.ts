import type { TargetAnswer, TargetInput } from "@earthcloud/contracts";
import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { type Operation, resource, until, useAbortSignal } from "effection";
import { z } from "zod";
import { baseUrl } from "../web/call.js";
import { expectShape } from "../web/shape.js";
import { PATIENCE_MS } from "./patience.js";

export type McpServer =
  | { command: string; args?: string[]; env?: Record<string, string> }
  | { url: string; headers?: Record<string, string> };

export interface McpTool {
  tool: string;
  /** A value that is exactly `$text`, `$lang`, `$intent`, `$block` or `$slots.NAME` is taken from the turn. Default `{ text: "$text" }`. */
  arguments?: Record<string, unknown>;
}

const Result = z.object({
  isError: z.boolean().optional(),
  content: z.array(z.object({ text: z.string().optional() })),
});

function fromTurn(value: unknown, { glyphir_block: block }: TargetInput): unknown {
  if (typeof value !== "string") return value;
  if (value.startsWith("$slots.")) {
    const slot = block.segments?.flatMap(({ slots = [] }) => slots).find(({ name }) => `$slots.${name}` === value);
    return slot?.resolved ?? slot?.value;
  }
  const known = {
    $text: block.surface?.text,
    $lang: block.surface?.lang,
    $intent: block.meaning?.intent?.kind,
    $block: block,
  };
  return Object.hasOwn(known, value) ? known[value as keyof typeof known] : value;
}

async function connect(server: McpServer, client: Client): Promise<Client> {
  const transport =
    "url" in server
      ? new (await import("@modelcontextprotocol/sdk/client/streamableHttp.js")).StreamableHTTPClientTransport(
          new URL(server.url),
          {
            requestInit: { headers: server.headers },
          },
        )
      : new (await import("@modelcontextprotocol/sdk/client/stdio.js")).StdioClientTransport(server);
  await client.connect(transport);
  return client;
}

/**
 * A target's `handle` that calls a tool of an MCP server. It connects on first use, and again after the server has gone.
 * @example const handle = yield* useMcpTarget({ command: "search-server" }, { tool: "search", arguments: { q: "$text" } });
 */
export function useMcpTarget(
  server: McpServer,
  { tool, arguments: template = { text: "$text" } }: McpTool,
): Operation<(input: TargetInput) => Operation<TargetAnswer>> {
  return resource(function* (provide) {
    if ("url" in server) baseUrl(server.url, "an MCP server");
    const { Client } = yield* until(import("@modelcontextprotocol/sdk/client/index.js"));
    let current: { client: Client; ready: Promise<Client> } | undefined;

    function open(): NonNullable<typeof current> {
      const client = new Client({ name: "earthcloud", version: "0.1.0" });
      const forget = (): void => {
        if (current?.client === client) current = undefined;
      };
      client.onclose = forget;
      const ready = connect(server, client);
      ready.catch(forget);
      return { client, ready };
    }

    function* handle(input: TargetInput): Operation<TargetAnswer> {
      current ??= open();
      const client = yield* until(current.ready);
      const call = {
        name: tool,
        arguments: Object.fromEntries(Object.entries(template).map(([name, value]) => [name, fromTurn(value, input)])),
      };
      const scope = yield* useAbortSignal();
      // The SDK would cancel even a finished call when its signal fires.
      const pending = new AbortController();
      const cancel = (): void => pending.abort();
      scope.addEventListener("abort", cancel);
      const called = client
        .callTool(call, undefined, { signal: pending.signal, timeout: PATIENCE_MS })
        .finally(() => scope.removeEventListener("abort", cancel));
      // Over HTTP, a server that was restarted has forgotten the session.
      if ("url" in server) called.catch((error) => (error.code >= 400 ? client.close() : undefined));
      const { isError, content } = expectShape(Result, yield* until(called));
      const text = content.flatMap((part) => part.text ?? []).join("\n");
      if (isError || !text) throw new Error(text.slice(0, 500) || `the tool ${tool} gave no text`);
      return { text };
    }

    try {
      yield* provide(handle);
    } finally {
      if (current) yield* until(current.client.close());
    }
  });
}
