import type { Operation } from "effection";
import { z } from "zod";
import type { StageContext } from "../../modules/module.js";
import type { Path } from "../data.js";
import type { Source } from "../document/source.js";
import type { AllowedHosts } from "../http/hosts.js";
import { StageError } from "../stage-error.js";
import type { Redact } from "../templates/redact.js";
import type { Splice, Template } from "../templates/template.js";

/** A stage's config while compiling, under the settings' main names. */
export interface Settings {
  fields: Record<string, Template>;
  /** Where a setting is written; without a name, the config itself. */
  pathOf(name?: string): Path;
}

export interface Surroundings {
  context: StageContext;
  allowedHosts: AllowedHosts;
  redact: Redact;
}

/** What the compiler knows of a kind of stage. */
export interface Component {
  name: string;
  /** Other spellings of settings, and the main name of each. */
  spellings?: Record<string, string>;
  /** How values are written into a setting that has a syntax of its own. */
  splices?: Record<string, Splice>;
  /** See `Outcome`. */
  alias?: string;
  /** Reports what is wrong whatever the templates turn out to be. */
  check(settings: Settings, source: Source): void;
}

/** Every component but `trycatch`, which runs stages instead. */
export interface Action extends Component {
  run(config: Record<string, unknown>, surroundings: Surroundings): Operation<unknown>;
}

/** A number, or its digits, as an environment variable has them. */
export function numeric<T extends z.ZodType>(schema: T): z.ZodType<z.output<T>> {
  return z.preprocess(
    (value) => (typeof value === "string" && /^\d+(\.\d+)?$/.test(value) ? Number(value) : value),
    schema,
  );
}

/** One of these words, in either case. */
export function word<const T extends string>(...words: [T, ...T[]]): z.ZodType<T> {
  const find = (value: unknown): unknown => words.find((each) => each.toLowerCase() === String(value).toLowerCase());
  return z.preprocess((value) => find(value) ?? value, z.enum(words));
}

export function checkSettings(
  component: string,
  schema: z.ZodObject,
  { fields, pathOf }: Settings,
  source: Source,
): void {
  const among = Object.keys(schema.shape);
  for (const name of Object.keys(fields)) {
    if (!among.includes(name))
      source.warn("E007", `${component} has no setting '${name}'`, pathOf(name), { name, among });
  }
  for (const [name, setting] of Object.entries(schema.shape)) {
    const template = fields[name];
    if (template && template.kind !== "constant") continue;
    const [issue] = z.safeParse(setting, template?.value ?? undefined).error?.issues ?? [];
    if (!issue) continue;
    const hint =
      issue.code === "invalid_value" ? { name: String(template?.value), among: issue.values.map(String) } : undefined;
    if (template) source.error("E016", `Bad value for '${name}': ${reasonOf(issue)}`, pathOf(name), hint);
    else source.error("E015", `${component} needs '${name}'`, pathOf());
  }
}

/** A setting that is null, as a missing path is, takes its default. */
export function parseSettings<T extends z.ZodObject>(schema: T, config: Record<string, unknown>): z.output<T> {
  const parsed = schema.safeParse(Object.fromEntries(Object.entries(config).filter(([, value]) => value !== null)));
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.map((issue) => `bad value for '${issue.path.join(".")}': ${reasonOf(issue)}`);
  throw new StageError("ValidationError", problems.join("; "));
}

function reasonOf(issue: { message: string }): string {
  return issue.message.replace(/^Invalid (input|option): /, "").replace("received undefined", "received nothing");
}
