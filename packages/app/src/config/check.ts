import { delimiter } from "node:path";
import { applyOverlay, envExample } from "@earthcloud/config";
import { run, until } from "effection";
import { builtIn } from "../host/built-in.js";
import { orderOf } from "../host/chain.js";
import { setting, settingsOf, type Topology } from "../host/options.js";
import { configuredProviders } from "../host/providers.js";
import { configure, readWorkflow } from "./configure.js";
import { discreetly } from "./errors.js";
import { startUpOf } from "./install.js";
import { useTargets } from "./targets.js";
import { factoryFor, fileAt } from "./transports.js";

/** The variables of one entrypoint, or else of all. */
export async function exampleOf(file: string, entrypoint?: string): Promise<string> {
  const workflow = await readWorkflow(file);
  return envExample(entrypoint === undefined ? workflow : applyOverlay(workflow, entrypoint));
}

/** Does all that a host would, short of starting anything, and says what would run where. It shows no value. */
export async function checkConfig(file: string, entrypoint?: string): Promise<string> {
  const settings = await configure(settingsOf({ entrypoint }), file);
  const topology = settings.topology as Topology;
  const { config, base } = topology;
  await run(() =>
    discreetly(topology, function* () {
      orderOf(settings);
      for (const name of ["MEMORY", "GLOSSARY", "TEMPLATES"])
        for (const path of setting(settings, name)?.split(delimiter) ?? []) fileAt(".", path);
      const providers = yield* until(configuredProviders(settings));
      yield* useTargets(settings.targets ?? [], topology, providers.llm);
      yield* builtIn.get("route")?.open(settings, providers) ?? [];
      for (const agent of config.agents) yield* until(factoryFor(agent, settings, base));
      if (config.pipelines?.modules) yield* until(import("./modules.js").then(({ modulesIn }) => modulesIn(topology)));
      yield* until(startUpOf(topology));
    }),
  );
  const lines = [
    `${file} is valid.`,
    ...config.agents.map(({ id, transport }) => `Agent     ${id} (${transport.kind})`),
    ...(config.targets ?? []).map(({ id, kind }) => `Target    ${id} (${kind})`),
    ...(config.providers ?? []).map(({ kind }) => `Provider  ${kind}`),
    `Trail     ${config.journal.kind}`,
  ];
  return `${lines.join("\n")}\n`;
}
