import type { Metrics } from "@earthcloud/agent/telemetry";
import { createContext, type Operation, until } from "effection";
import type { Settings } from "../options.js";
import type { Providers } from "../providers.js";
import { allTargets } from "../targets.js";
import { type Stats, watchTurns } from "./history.js";
import { watchAgents, watchProviders } from "./outcomes.js";

/** The offline model's name gains a version once it has been opened. */
const OFFLINE = "model-en-zh";

/** `connections` says, by id, whether each agent behind a transport is connected. */
export const HostStats = createContext<Stats & { connections: Map<string, boolean> }>("earthcloud.host-stats");

/** The kind of each agent's transport, and nothing else of it: the rest may be an address or a secret. */
function placesOf({ topology }: Settings): Map<string, string> {
  const places = new Map(["parse", "realize", "route", "trail"].map((id) => [id, "host"]));
  for (const { id, transport } of topology?.config.agents ?? [])
    places.set(id, transport.kind === "local" || transport.kind === "inprocess" ? "host" : transport.kind);
  return places;
}

/** The providers that the settings name, and those that have been called, as by an agent with settings of its own. */
function* providerNames(settings: Settings, { llm, translators }: Providers, called: string[]): Operation<string[]> {
  const { orderOf } = yield* until(import("../chain.js"));
  const ours = ["host", "worker", "stdio"].includes(placesOf(settings).get("realize") as string);
  const chain = (ours ? orderOf(settings) : []).flatMap((step) => {
    if (step === "own") return settings.translators?.map(({ name }) => name) ?? [];
    if (step === "offline") return called.find((name) => name.startsWith(`${OFFLINE}@`)) ?? OFFLINE;
    return translators[step]?.name ?? [];
  });
  return [...new Set([...(llm ? [llm.name] : []), ...chain, ...called])];
}

/** Keeps what the routes under `/v1/stats` tell. It only listens: nothing is called to find out how it is. */
export function* installStats(metrics: Metrics, settings: Settings, providers: Providers): Operation<void> {
  const [agentCalls, providerCalls] = [watchAgents(metrics), watchProviders(metrics)];
  const connections = new Map<string, boolean>();
  yield* HostStats.set({
    ...watchTurns(metrics),
    connections,
    *agents() {
      const targets = yield* allTargets(settings.targets, providers.llm);
      const isTarget = new Set(targets.map(({ id }) => id));
      const places = placesOf(settings);
      for (const { id, handle } of targets) {
        const place = handle ? "host" : settings.topology?.config.targets?.find((target) => target.id === id)?.kind;
        if (place && !places.has(id)) places.set(id, place);
      }
      const agents = [...places].map(([id, place]) => ({
        ...agentCalls.of(id),
        kind: isTarget.has(id) ? ("target" as const) : ("agent" as const),
        place,
        connected: place === "host" ? undefined : connections.get(id),
      }));
      const names = yield* providerNames(settings, providers, providerCalls.names());
      return { agents, providers: names.map(providerCalls.of) };
    },
  });
}
