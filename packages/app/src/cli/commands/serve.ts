import type { Command } from "commander";
import type { ServeOptions } from "../../host/serve.js";
import { certificateRoles } from "../../host/serve-variables.js";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { withHost } from "../with-host.js";

interface ServeFlags extends ConfigFlags {
  port?: number;
  host?: string;
  auth: boolean;
  tlsCert?: string;
  tlsKey?: string;
  tlsCa?: string;
  tlsRoles?: string;
  pipelines?: string;
  watch?: boolean;
}

/** npm passes on a signal that its child has had from the terminal as well, so one Ctrl-C may come twice. */
const ECHO_MS = 1000;
/** How long log lines that nobody reads may keep a stopped server's process alive. */
const LINGER_MS = 5000;

/** Resolves on the first SIGINT or SIGTERM. A later one ends the process at once. */
function stopSignal(): Promise<void> {
  return new Promise((resolve) => {
    const heard = (): void => {
      resolve();
      setTimeout(() => process.off("SIGINT", heard).off("SIGTERM", heard), ECHO_MS).unref();
    };
    process.on("SIGINT", heard).on("SIGTERM", heard);
  });
}

function serveOptions(flags: ServeFlags): ServeOptions {
  const { port, host, auth, tlsCert: cert, tlsKey: key, tlsCa: ca, tlsRoles, pipelines: directory, watch } = flags;
  const roles = tlsRoles === undefined ? undefined : certificateRoles(tlsRoles, "--tls-roles");
  const secure = [cert, key, ca, roles].some((part) => part !== undefined);
  const { EARTHCLOUD_LOG_LEVEL, CONSTELLATION_LOG_LEVEL } = process.env;
  return {
    port,
    host,
    pipelines: { directory, watch },
    ...(!auth && { keys: false }),
    ...(secure && { tls: { cert, key, ca, roles } as ServeOptions["tls"] }),
    ...(!(EARTHCLOUD_LOG_LEVEL?.trim() || CONSTELLATION_LOG_LEVEL?.trim()) && { logLevel: "info" }),
  };
}

export function addServeCommand(program: Command): void {
  withConfigFlags(program.command("serve"))
    .description("serve the web console, the HTTP API, pipelines and the language server")
    .option("--port <n>", "default 8080; 0 takes a free one", Number)
    .option("--host <address>", "default 127.0.0.1")
    .option("--no-auth", "ask for no key (loopback only)")
    .option("--pipelines <folder>", "load its .cst and .pipeline.json files, each under its name")
    .option("--watch", "load them again when they change")
    .option("--tls-cert <file>", "serve HTTPS with this certificate")
    .option("--tls-key <file>", "its private key")
    .option("--tls-ca <file>", "take a client certificate that this CA signed in place of a key")
    .option("--tls-roles <list>", "the role of each common name, as name:Role,… (default *:Execute)")
    .action(async (flags: ServeFlags) => {
      await withHost({ ...configOptions(flags), preload: true }, async (host) => {
        const stopped = stopSignal();
        const { url, key, consoleUrl } = await host.serve(serveOptions(flags));
        const lines = [
          `EarthCloud is listening on ${url}`,
          key && `API key: ${key}`,
          consoleUrl && `Console: ${consoleUrl}`,
        ];
        console.log(lines.filter(Boolean).join("\n"));
        await stopped;
      });
      setTimeout(() => process.exit(), LINGER_MS).unref();
    });
}
