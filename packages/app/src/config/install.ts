import { Effects } from "@earthcloud/agent";
import { Config } from "@earthcloud/config";
import { targetAgent } from "@earthcloud/contracts";
import { EarthCloudError } from "@earthcloud/glyphir";
import type { DescribedAgent } from "@earthcloud/pipeline";
import { type InstallOptions, inprocessTransport, installRemoteAgent } from "@earthcloud/transport";
import { type Operation, until } from "effection";
import { builtIn } from "../host/built-in.js";
import type { Settings, Topology } from "../host/options.js";
import type { Providers } from "../host/providers.js";
import { HostStats } from "../host/stats/install.js";
import { installTargets } from "../host/targets.js";
import type { LocalAgentBinding } from "./binding.js";
import { discreetly } from "./errors.js";
import { implementationIn, settled } from "./implementation.js";
import { loadModule } from "./load-module.js";
import { useTargets } from "./targets.js";
import { factoryFor, fileAt, type PlacedAgent } from "./transports.js";

type Describe = (operations: DescribedAgent["operations"]) => void;

/** Gives the binding of a module that has one. With `describe`, the agent is asked for its operations. */
function* installAgent(
  agent: PlacedAgent,
  settings: Settings,
  base: string,
  describe?: Describe,
): Operation<LocalAgentBinding | undefined> {
  const { id, transport, config } = agent;
  if (id === "realize" && settings.translators?.length)
    throw new Error("The option 'translators' works only where realize is left in the host.");
  const isTarget = settings.targets?.some((target) => target.id === id);
  const declaration = builtIn.get(id)?.declaration ?? (isTarget ? targetAgent(id) : { id, operations: {} });
  const { connections } = yield* HostStats.expect();
  const options: InstallOptions = {
    onConnect: () => void connections.set(id, true),
    onDisconnect: () => void connections.set(id, false),
    timeoutMs: "timeoutMs" in transport ? transport.timeoutMs : undefined,
    onDescription: describe,
  };
  const factory = yield* until(factoryFor(agent, settings, base));
  if (factory) yield* installRemoteAgent(declaration, factory, options);
  if (!("module" in transport)) return undefined;

  const file = fileAt(base, transport.module);
  const module = yield* until(loadModule(file));
  if (typeof module.createBinding === "function") {
    const binding = (yield* settled(module.createBinding(config))) as LocalAgentBinding | undefined;
    if (typeof binding?.transport !== "function") throw new Error(`createBinding of ${file} must give a 'transport'.`);
    yield* installRemoteAgent(declaration, binding.transport, options);
    return binding;
  }
  const implementation = yield* implementationIn(module, file, config);
  if (implementation.id !== id) throw new Error(`${file} implements the agent "${implementation.id}".`);
  describe?.(implementation.operations);
  yield* transport.kind === "local"
    ? implementation.install()
    : installRemoteAgent(implementation, inprocessTransport(implementation, implementation.handlers), options);
  return undefined;
}

/** The messages of an error and its causes: here the reader is the operator. */
function reasons(error: unknown, depth = 0): string {
  if (!(error instanceof Error) || depth >= 4) return "";
  const deeper = reasons(error.cause, depth + 1);
  return error.message.includes(deeper) ? error.message : `${error.message} ${deeper}`;
}

export async function startUpOf({ run }: Topology): Promise<(() => unknown) | undefined> {
  if (!run) return undefined;
  const operation = (await loadModule(run.file))[run.export];
  if (typeof operation === "function") return operation as () => unknown;
  throw new EarthCloudError(
    "invalid_request",
    `'run' names "${run.export}", but ${run.file} exports no such function.`,
  );
}

/**
 * Installs a configuration's targets and agents over the built-in ones, opens its listener and runs its start-up.
 * It gives the user's own agents, as each first described itself.
 */
export function installConfigured(
  settings: Settings,
  topology: Topology,
  { llm }: Providers,
): Operation<DescribedAgent[]> {
  const { config, base } = topology;
  return discreetly(topology, function* () {
    yield* Config.provide(config);
    yield* Effects.around({ dispatch: ([id, data], next) => discreetly(topology, () => next(id, data)) });
    yield* installTargets(yield* useTargets(settings.targets ?? [], topology, llm), llm);
    const bindings: (LocalAgentBinding | undefined)[] = [];
    const described = new Map<string, DescribedAgent>();
    for (const agent of config.agents) {
      const { id } = agent;
      const describe: Describe = (operations) => void described.set(id, { id, operations });
      try {
        bindings.push(yield* installAgent(agent, settings, base, builtIn.has(id) ? undefined : describe));
      } catch (error) {
        throw new EarthCloudError("unavailable", `Cannot start the agent "${agent.id}": ${reasons(error)}`);
      }
    }
    if (config.server) {
      const { useLocalServer } = yield* until(import("./local-server.js"));
      const server = yield* useLocalServer(config.server, base);
      for (const binding of bindings) yield* settled(binding?.bindServer?.(server));
    }
    yield* settled((yield* until(startUpOf(topology)))?.());
    return [...described.values()];
  });
}
