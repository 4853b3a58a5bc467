import { Console } from "node:console";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { AgentImplementation } from "@earthcloud/agent";
import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, race, run, scoped, suspend, until } from "effection";
import { BRIEFING, type Briefing, implementationIn, useBuiltIn } from "../config/implementation.js";
import { readTls } from "../config/tls.js";
import { builtIn } from "../host/built-in.js";
import { loadSettings } from "../host/load-settings.js";
import { type ConfigFlags, configOptions } from "./config-flags.js";

export interface AgentFlags extends ConfigFlags {
  websocket?: number;
  http?: number;
  nats?: string | true;
  natsPrefix?: string;
  host?: string;
  auth: boolean;
  origin?: string[];
  tlsCert?: string;
  tlsKey?: string;
  tlsCa?: string;
}

const refusal = (message: string): EarthCloudError => new EarthCloudError("invalid_request", message);

async function briefingOf(flags: AgentFlags): Promise<Briefing> {
  const handed = process.env[BRIEFING];
  delete process.env[BRIEFING];
  if (handed && !flags.config) return JSON.parse(handed);
  const settings = await loadSettings({ ...configOptions(flags), preload: true });
  return { settings, config: settings.topology?.config };
}

function* useImplementation(name: string, briefing: Briefing): Operation<AgentImplementation> {
  const ours = yield* useBuiltIn(name, briefing);
  if (ours) return ours;
  if (!existsSync(name)) throw refusal(`"${name}" is neither a file nor one of ${[...builtIn.keys()].join(", ")}.`);
  const { loadModule } = yield* until(import("../config/load-module.js"));
  return yield* implementationIn(yield* until(loadModule(resolve(name))), name, briefing.own);
}

function* listen(implementation: AgentImplementation, port: number, flags: AgentFlags): Operation<void> {
  const { tlsCert: cert, tlsKey: key, tlsCa: ca } = flags;
  if (!Number.isInteger(port) || port < 0 || port > 65_535)
    throw refusal("The port must be a whole number from 0 to 65535.");
  if ((cert || key || ca) && !(cert && key)) throw refusal("TLS needs both --tls-cert and --tls-key.");
  const given = process.env.EARTHCLOUD_AGENT_TOKEN?.trim();
  const token = flags.auth && (given || randomBytes(24).toString("base64url"));
  const use =
    flags.http === undefined
      ? (yield* until(import("@earthcloud/transport/websocket"))).useWebSocketAgent
      : (yield* until(import("@earthcloud/transport/sse-post-agent"))).useSsePostAgent;
  const tls = cert && key ? readTls({ cert, key, ca }) : undefined;
  const { url } = yield* use(implementation, { port, host: flags.host, token, origins: flags.origin, tls });
  console.log(`The agent ${implementation.id} is listening on ${url}${token && !given ? `\nToken: ${token}` : ""}`);
  yield* suspend();
}

function* work(implementation: AgentImplementation, flags: AgentFlags): Operation<void> {
  const { EARTHCLOUD_NATS_URL, EARTHCLOUD_NATS_TOKEN, EARTHCLOUD_NATS_PREFIX } = process.env;
  const { tlsCert: cert, tlsKey: key, tlsCa: ca } = flags;
  const url = flags.nats === true ? EARTHCLOUD_NATS_URL : flags.nats;
  if (!url) throw refusal("--nats needs a URL, after it or in EARTHCLOUD_NATS_URL.");
  if (!cert !== !key) throw refusal("A client certificate needs both --tls-cert and --tls-key.");
  const { useNatsAgent } = yield* until(import("@earthcloud/transport/nats"));
  const tls = cert || ca ? readTls({ cert, key, ca }) : undefined;
  const prefix = flags.natsPrefix ?? (EARTHCLOUD_NATS_PREFIX || undefined);
  try {
    yield* scoped(function* () {
      yield* useNatsAgent(implementation, { url, token: EARTHCLOUD_NATS_TOKEN?.trim(), tls, prefix });
      console.log(`The agent ${implementation.id} is listening on NATS`);
      yield* suspend();
    });
  } catch (error) {
    throw new EarthCloudError(error instanceof TypeError ? "invalid_request" : "unavailable", (error as Error).message);
  }
}

/** Serves until a signal, or on stdio until the host is done. */
export async function serveAgent(name: string, flags: AgentFlags): Promise<void> {
  const port = flags.websocket ?? flags.http;
  const onStdio = port === undefined && flags.nats === undefined;
  if (flags.natsPrefix !== undefined && flags.nats === undefined) throw refusal("--nats-prefix needs --nats.");
  if (onStdio && (!flags.auth || flags.host || flags.origin || flags.tlsCert || flags.tlsKey || flags.tlsCa))
    throw refusal("Those flags are for a listening agent: add --websocket PORT or --http PORT.");
  // Standard output is the wire, so what a module logs goes to standard error.
  if (onStdio) Object.assign(console, new Console(process.stderr));
  const briefing = await briefingOf(flags);
  await run(function* () {
    const implementation = yield* useImplementation(name, briefing);
    const stopped = until(Promise.race([once(process, "SIGINT"), once(process, "SIGTERM")]));
    const serving = onStdio
      ? (yield* until(import("@earthcloud/transport/stdio-agent"))).serveStdio(implementation)
      : port === undefined
        ? work(implementation, flags)
        : listen(implementation, port, flags);
    yield* race([stopped, serving]);
  });
}
