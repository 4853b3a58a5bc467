import { type AgentImplementation, implementAgent } from "@earthcloud/agent";
import { installTelemetry } from "@earthcloud/agent/telemetry";
import { Config, type ResolvedConfig } from "@earthcloud/config";
import { EarthCloudError } from "@earthcloud/glyphir";
import { type Operation, until } from "effection";
import { builtIn } from "../host/built-in.js";
import type { Settings } from "../host/options.js";
import { configuredProviders } from "../host/providers.js";

/** What an agent needs to know of its host, as data that can reach a thread or a child. */
export interface Briefing {
  settings: Settings;
  config?: ResolvedConfig;
  /** The agent's own `config`. */
  own?: unknown;
}

/** The variable in which a child `earthcloud agent` finds its briefing. */
export const BRIEFING = "EARTHCLOUD_AGENT_BRIEFING";

export function briefingFor(id: string, { topology, ...settings }: Settings): Briefing {
  const { home, chain, memory, glossary, templates, preload, store } = settings;
  const env = Object.fromEntries(Object.entries(settings.env).filter(([name]) => name.startsWith("EARTHCLOUD_")));
  const targets = id === "route" ? settings.targets?.map(({ handle: _, ...descriptor }) => descriptor) : [];
  return {
    settings: { home, env, chain, memory, glossary, templates, preload, store, targets },
    config: builtIn.has(id) ? undefined : topology?.config,
    own: topology?.config.agents.find((agent) => agent.id === id)?.config,
  };
}

/** A module's default export: an implementation, or a function that makes one from the agent's `config`. */
export function* implementationIn(
  { default: exported }: Record<string, unknown>,
  file: string,
  config: unknown = {},
): Operation<AgentImplementation> {
  const given = typeof exported === "function" ? yield* settled(exported(config)) : exported;
  if (typeof (given as AgentImplementation | undefined)?.call === "function") return given as AgentImplementation;
  throw new EarthCloudError("invalid_request", `${file} must have 'export default implementAgent(…)'.`);
}

/** The result of a user's function, be it plain, async or a generator. */
export function* settled(result: unknown): Operation<unknown> {
  const isOperation = typeof result === "object" && Symbol.iterator in Object(result) && !Array.isArray(result);
  return yield* isOperation ? (result as Operation<unknown>) : until(Promise.resolve(result));
}

/** A built-in agent by its name, if there is one. The scope gets telemetry and the briefing's configuration. */
export function* useBuiltIn(name: string, { settings, config }: Briefing): Operation<AgentImplementation | undefined> {
  yield* installTelemetry();
  if (config) yield* Config.provide(config);
  const agent = builtIn.get(name);
  if (!agent) return undefined;
  const providers = yield* until(configuredProviders(settings));
  return implementAgent(agent.declaration, yield* agent.open(settings, providers));
}
