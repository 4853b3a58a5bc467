import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import type { ResolvedConfig } from "@earthcloud/config";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { AgentTransportFactory } from "@earthcloud/transport";
import { builtIn } from "../host/built-in.js";
import type { Settings } from "../host/options.js";
import { exportGraceMs } from "../host/telemetry.js";
import { agentWorkerUrl, binFile } from "../installation.js";
import { BRIEFING, briefingFor } from "./implementation.js";
import { readTls } from "./tls.js";

export type PlacedAgent = ResolvedConfig["agents"][number];

/** A file that the configuration names, which must exist. */
export function fileAt(base: string, path: string): string {
  const file = path.startsWith("file:") ? fileURLToPath(path) : resolve(base, path);
  if (existsSync(file)) return file;
  throw new EarthCloudError("not_found", `There is no file ${file}.`);
}

/** How to reach an agent that runs elsewhere; nothing for a module of this thread. It opens no connection. */
export async function factoryFor(
  { id, transport }: PlacedAgent,
  settings: Settings,
  base: string,
): Promise<AgentTransportFactory | undefined> {
  switch (transport.kind) {
    case "stdio": {
      const { stdioTransport } = await import("@earthcloud/transport/stdio");
      const { command, args = [], env } = transport;
      const cwd = fileAt(base, transport.cwd ?? ".");
      const stderr = (text: string): void => void process.stderr.write(settings.topology?.redact(text) ?? text);
      if (command !== "earthcloud") return stdioTransport({ command, arguments: args, env, cwd, stderr });
      const briefing = JSON.stringify(briefingFor(id, { ...settings, env: { ...settings.env, ...env } }));
      const ours = {
        command: process.execPath,
        arguments: [binFile(), ...args],
        cwd,
        stderr,
        graceMs: exportGraceMs(),
      };
      return stdioTransport({ ...ours, env: { ...env, [BRIEFING]: briefing } });
    }
    case "worker": {
      const { workerTransport } = await import("@earthcloud/transport/worker");
      const source = builtIn.has(transport.url) ? transport.url : fileAt(base, transport.url);
      // The trail's thread must not be ended while it waits for a busy store.
      const graceMs = source === "trail" ? 60_000 : exportGraceMs();
      return workerTransport({ url: agentWorkerUrl(), graceMs, data: { source, briefing: briefingFor(id, settings) } });
    }
    case "websocket":
    case "ssePost": {
      const open =
        transport.kind === "websocket"
          ? (await import("@earthcloud/transport/websocket")).websocketTransport
          : (await import("@earthcloud/transport/sse-post")).ssePostTransport;
      return open({
        ...transport,
        token: transport.token || undefined,
        tls: transport.tls && readTls(transport.tls, base),
      });
    }
    case "nats": {
      const { natsTransport } = await import("@earthcloud/transport/nats");
      const tls = transport.tls && readTls(transport.tls, base);
      return natsTransport({ ...transport, tls, once: transport.once ?? id === "trail" });
    }
    case "browser": {
      const { browserTransport } = await import("@earthcloud/transport/browser");
      return browserTransport({ ...transport, executor: transport.executor && fileAt(base, transport.executor) });
    }
    default:
      fileAt(base, transport.module);
      return undefined;
  }
}
