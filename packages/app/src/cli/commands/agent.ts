import { type Command, Option } from "commander";
import { withConfigFlags } from "../config-flags.js";
import { commaList } from "../inputs.js";
import type { AgentFlags } from "../serve-agent.js";

const LISTENING = ["websocket", "http", "nats", "host", "auth", "origin", "tlsCert", "tlsKey", "tlsCa"];
const NOT_FOR_WORKERS = ["websocket", "http", "host", "auth", "origin"];

export function addAgentCommand(program: Command): void {
  withConfigFlags(program.command("agent").description("serve one agent to other hosts"))
    .argument("<name>", "parse, realize, route, trail, or the path of a module")
    .addOption(new Option("--stdio", "on standard input and output (the default)").conflicts(LISTENING))
    .addOption(new Option("--websocket <port>", "over WebSocket; 0 takes a free port").argParser(Number))
    .addOption(new Option("--http <port>", "over SSE and POST").argParser(Number).conflicts("websocket"))
    .addOption(
      new Option("--nats [url]", "as one of many workers; default EARTHCLOUD_NATS_URL").conflicts(NOT_FOR_WORKERS),
    )
    .option("--nats-prefix <prefix>", "the hosts' subject prefix; default EARTHCLOUD_NATS_PREFIX, or earthcloud")
    .option("--host <address>", "default 127.0.0.1")
    .option("--no-auth", "ask for no token (loopback only)")
    .option("--origin <origins>", "web pages that may connect", commaList)
    .option("--tls-cert <file>", "serve over TLS with this certificate, or show it to NATS")
    .option("--tls-key <file>", "and this key")
    .option("--tls-ca <file>", "ask clients for a certificate from this authority, or check NATS by it")
    .action(async (name: string, flags: AgentFlags) => (await import("../serve-agent.js")).serveAgent(name, flags));
}
