import { join, resolve } from "node:path";
import type { ResolvedConfig, WorkflowNode } from "@earthcloud/config";
import type { TargetAnswer, TargetInput } from "@earthcloud/contracts";
import { EarthCloudError, type TargetDescriptor } from "@earthcloud/glyphir";
import type { Translator } from "@earthcloud/realize";
import type { Operation } from "effection";
import type { PipelineOptions } from "./pipelines.js";

/** A route target. With `handle`, a turn can be dispatched to it. */
export type HostTarget = TargetDescriptor & {
  handle?(input: TargetInput): TargetAnswer | Promise<TargetAnswer> | Operation<TargetAnswer>;
};

export interface HostOptions {
  /** What `workflow()` returns, or the path of a file whose default export that is. */
  config?: WorkflowNode | string;
  /** One of the configuration's entrypoints. */
  entrypoint?: string;
  /** The data folder. Default: `EARTHCLOUD_HOME`, or else `./.earthcloud`. It is made when first written to. */
  home?: string;
  /** Routed to beside the default targets. One with the id of a default target replaces it. */
  targets?: HostTarget[];
  /** Your own translators: the chain's step "own". */
  translators?: Translator[];
  /** The chain's steps, in order. Default: `EARTHCLOUD_CHAIN`, or else all. */
  chain?: string[];
  /** Files of translation memory. Default: `EARTHCLOUD_MEMORY`. */
  memory?: string[];
  /** Files of terms. Default: `EARTHCLOUD_GLOSSARY`. */
  glossary?: string[];
  /** Files of templates. Default: `EARTHCLOUD_TEMPLATES`. */
  templates?: string[];
  /** Mask personal data in what this host sends to the trail. Default: `EARTHCLOUD_MASK_PERSONAL_DATA`. */
  maskPersonalData?: boolean;
  /** Start loading the translation model now, rather than on first use. */
  preload?: boolean;
  /** Your own modules, and what pipelines may reach. */
  pipelines?: PipelineOptions;
  /** Where settings are read. Default: `process.env`. */
  env?: Record<string, string | undefined>;
}

/** A configuration, resolved. */
export interface Topology {
  config: ResolvedConfig;
  /** The folder that its paths are relative to. */
  base: string;
  run?: { file: string; export: string };
  redact(text: string): string;
}

export interface Settings extends HostOptions {
  topology?: Topology;
  /** The trail's file, in place of `EARTHCLOUD_DATABASE_URL` or the data folder's; `false` keeps the trail in memory. */
  store?: string | false;
  home: string;
  env: Record<string, string | undefined>;
}

export function settingsOf(options: HostOptions): Settings {
  const { env = process.env } = options;
  return { ...options, env, home: resolve(options.home ?? (env.EARTHCLOUD_HOME || ".earthcloud")) };
}

/** The variable `EARTHCLOUD_<name>`, unless it is blank. */
export const setting = ({ env }: Settings, name: string): string | undefined =>
  env[`EARTHCLOUD_${name}`]?.trim() || undefined;

export function numberSetting(settings: Settings, name: string, least: number, most: number): number | undefined {
  const text = setting(settings, name);
  if (text === undefined || (Number(text) >= least && Number(text) <= most))
    return text === undefined ? text : Number(text);
  throw new EarthCloudError("invalid_request", `EARTHCLOUD_${name} must be a number from ${least} to ${most}.`);
}

export const modelsFolder = (settings: Settings): string =>
  resolve(setting(settings, "MODELS") ?? join(settings.home, "models"));
