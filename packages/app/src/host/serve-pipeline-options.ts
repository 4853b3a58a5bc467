import { EarthCloudError } from "@earthcloud/glyphir";
import type { LoaderOptions } from "@earthcloud/pipeline/loader";
import { z } from "zod";
import type { Settings } from "./options.js";
import { durationVariable, flagVariable, type SchedulerSettings, variable } from "./pipeline-variables.js";

const STRATEGIES = ["filename", "relative-path", "hash-only"] as const;
const ONE_STRATEGY = "filename, relative-path or hash-only";
const DAY_MS = 86_400_000;

/** Whatever is not given is read from its variable. */
export interface ServePipelineOptions
  extends Partial<Pick<LoaderOptions, "directory" | "recursive" | "failOnError" | "aliasStrategy" | "watch">> {
  /** How long one source may take to compile. Default 30,000. */
  compileTimeoutMs?: number;
  /** Of the host's one engine, so it must be given before the first use of `host.pipelines`. */
  scheduler?: SchedulerSettings;
}

const flag = z.boolean("must be true or false").optional();
const whole = (least: number, most: number): z.ZodOptional<z.ZodInt> =>
  z.int(`must be a whole number from ${least} to ${most}`).min(least).max(most).optional();

const Given = z.strictObject(
  {
    directory: z.string("must be a folder's path").min(1).optional(),
    recursive: flag,
    failOnError: flag,
    aliasStrategy: z.enum(STRATEGIES, `must be ${ONE_STRATEGY}`).optional(),
    watch: flag,
    compileTimeoutMs: whole(1, DAY_MS),
    scheduler: z
      .strictObject(
        { enabled: flag, maxConcurrency: whole(1, 1e9), starvationMs: whole(1, DAY_MS), maxQueue: whole(0, 1e9) },
        "must be an object",
      )
      .optional(),
  },
  "must be an object",
);

function checked(given: unknown): ServePipelineOptions {
  const { data, error } = Given.safeParse(given);
  if (data) return data;
  const issue = error.issues[0] as z.core.$ZodIssue;
  const stray = issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [];
  const name = ["pipelines", ...issue.path, ...stray].join(".");
  throw new EarthCloudError("invalid_request", `'${name}' ${stray.length > 0 ? "is not an option" : issue.message}.`);
}

/** `RelativePath` and `relative_path` are understood as well. */
function strategyIn(text: string): (typeof STRATEGIES)[number] | undefined {
  const letters = (name: string): string => name.toLowerCase().replace(/[-_]/g, "");
  return STRATEGIES.find((strategy) => letters(strategy) === letters(text));
}

/** The options, checked, and filled in from their variables. A fault names the option or the variable. */
export function pipelineOptionsOf(settings: Settings, options: unknown = {}): ServePipelineOptions {
  const given = checked(options);
  const all = {
    directory: given.directory ?? variable(settings, "PIPELINE_DIR", String),
    recursive: given.recursive ?? flagVariable(settings, "PIPELINE_RECURSIVE"),
    failOnError: given.failOnError ?? flagVariable(settings, "PIPELINE_FAIL_ON_ERROR"),
    aliasStrategy: given.aliasStrategy ?? variable(settings, "PIPELINE_ALIAS_STRATEGY", strategyIn, ONE_STRATEGY),
    watch: given.watch ?? flagVariable(settings, "PIPELINE_WATCH"),
    compileTimeoutMs: given.compileTimeoutMs ?? durationVariable(settings, "COMPILE_TIMEOUT"),
    scheduler: given.scheduler,
  };
  if (!all.watch || all.directory) return all;
  throw new EarthCloudError(
    "invalid_request",
    "'pipelines.watch' (--watch, EARTHCLOUD_PIPELINE_WATCH) needs a folder: " +
      "'pipelines.directory' (--pipelines, EARTHCLOUD_PIPELINE_DIR).",
  );
}
