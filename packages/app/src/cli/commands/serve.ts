import { once } from "node:events";
import type { Command } from "commander";
import { type ConfigFlags, configOptions, withConfigFlags } from "../config-flags.js";
import { withHost } from "../with-host.js";

export function addServeCommand(program: Command): void {
  withConfigFlags(program.command("serve"))
    .description("serve the HTTP API")
    .option("--port <n>", "default 8080; 0 takes a free one", Number)
    .option("--host <address>", "default 127.0.0.1")
    .option("--no-auth", "ask for no key (loopback only)")
    .action((flags: ConfigFlags & { port?: number; host?: string; auth: boolean }) =>
      withHost({ ...configOptions(flags), preload: true }, async (host) => {
        const stopped = Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]);
        const { url, key } = await host.serve({
          port: flags.port,
          host: flags.host,
          ...(flags.auth ? {} : { keys: false }),
        });
        console.log(`EarthCloud is listening on ${url}${key ? `\nAPI key: ${key}` : ""}`);
        await stopped;
      }),
    );
}
