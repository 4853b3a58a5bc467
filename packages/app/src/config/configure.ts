import { dirname, resolve } from "node:path";
import { assertWorkflow, createRedactor, journal, resolveConfig, type WorkflowNode } from "@earthcloud/config";
import { EarthCloudError, TargetDescriptor, validate } from "@earthcloud/glyphir";
import { z } from "zod";
import { databaseFile, databaseUrl } from "../host/database.js";
import type { Settings } from "../host/options.js";
import { loadModule } from "./load-module.js";
import { variablesOf } from "./variables.js";

/** A valid workflow, from a descriptor or from a file's default export. */
export async function readWorkflow(config: WorkflowNode | string): Promise<WorkflowNode> {
  const given = typeof config === "string" ? (await loadModule(resolve(config))).default : config;
  if (typeof config === "string" && !Object.hasOwn(Object(given), "tisyn_config"))
    throw new EarthCloudError("invalid_request", `${config} must have 'export default workflow({ … })'.`);
  assertWorkflow(given);
  return given;
}

/** The settings with a configuration applied. Nothing is started. What the options themselves say outranks it. */
export async function configure(settings: Settings, given: WorkflowNode | string): Promise<Settings> {
  const workflow = await readWorkflow(given);
  const file = typeof given === "string" ? resolve(given) : undefined;
  const base = file ? dirname(file) : process.cwd();
  const options = { entrypoint: settings.entrypoint, processEnv: settings.env };
  const url = databaseUrl(settings);
  const defaultJournal = url ? journal.postgres(url) : journal.file(databaseFile(settings));
  const config = resolveConfig(workflow, { ...options, defaultJournal });
  const kept = config.journal;

  const module = workflow.run?.module ?? file;
  if (workflow.run && !module)
    throw new EarthCloudError("invalid_request", "'run' needs a 'module' when the configuration is not a file.");
  const run = workflow.run && module ? { export: workflow.run.export, file: resolve(base, module) } : undefined;

  // Only the described fields are kept, so the router sees no address or secret.
  const described = z.object({ targets: z.array(z.object(TargetDescriptor.shape)).default([]) });
  const own = settings.targets ?? [];
  const targets = validate(described, config).targets.filter(({ id }) => !own.some((target) => target.id === id));
  return {
    ...settings,
    env: { ...settings.env, ...variablesOf(config, base) },
    chain: settings.chain ?? config.translation?.chain,
    targets: [...own, ...targets],
    store: kept.kind === "postgres" ? undefined : kept.kind === "file" && resolve(base, kept.path),
    topology: { config, base, run, redact: createRedactor(workflow, options) },
  };
}
