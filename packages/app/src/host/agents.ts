import { installTelemetry, Metrics } from "@earthcloud/agent/telemetry";
import { instruments } from "@earthcloud/contracts";
import type { DescribedAgent } from "@earthcloud/pipeline";
import { type Operation, until } from "effection";
import { builtIn } from "./built-in.js";
import { installLazily } from "./lazy.js";
import type { Settings } from "./options.js";
import { configuredProviders } from "./providers.js";
import { installStats } from "./stats/install.js";
import { installTargets } from "./targets.js";

/** Installs the four agents, the route targets and whatever the configuration adds. It gives the user's own agents. */
export function* installAgents(settings: Settings): Operation<DescribedAgent[]> {
  const { topology, preload } = settings;
  const metrics = new Metrics(Object.values(instruments));
  yield* installTelemetry(metrics);
  const providers = yield* until(configuredProviders(settings));
  yield* installStats(metrics, settings, providers);
  for (const [id, { declaration, open }] of builtIn) {
    if (topology?.config.agents.some((agent) => agent.id === id)) continue;
    const opened = yield* installLazily(declaration, () => open(settings, providers));
    // A malformed target stops the start, not the first turn.
    if (id === "route" || (id === "realize" && preload)) yield* opened();
  }
  if (!topology) {
    yield* installTargets(settings.targets, providers.llm);
    return [];
  }
  const { installConfigured } = yield* until(import("../config/install.js"));
  return yield* installConfigured(settings, topology, providers);
}
