import { resolve } from "node:path";
import type { TargetAnswer, TargetInput } from "@earthcloud/contracts";
import type { TargetDescriptor } from "@earthcloud/glyphir";
import type { Translator } from "@earthcloud/realize";
import type { Operation } from "effection";

/** A route target. With `handle`, a turn can be dispatched to it. */
export type HostTarget = TargetDescriptor & {
  handle?(input: TargetInput): TargetAnswer | Promise<TargetAnswer> | Operation<TargetAnswer>;
};

export interface HostOptions {
  /** The data folder. Default: `EARTHCLOUD_HOME`, or else `./.earthcloud`. It is made when first written to. */
  home?: string;
  /** Routed to beside the default targets. One with the id of a default target replaces it. */
  targets?: HostTarget[];
  /** Asked, in order, before the offline model. */
  translators?: Translator[];
  /** Start loading the translation model now, rather than on first use. */
  preload?: boolean;
  /** Where settings are read. Default: `process.env`. */
  env?: Record<string, string | undefined>;
}

export interface Settings extends HostOptions {
  home: string;
  env: Record<string, string | undefined>;
}

export function settingsOf(options: HostOptions): Settings {
  const { env = process.env } = options;
  return { ...options, env, home: resolve(options.home ?? (env.EARTHCLOUD_HOME || ".earthcloud")) };
}
