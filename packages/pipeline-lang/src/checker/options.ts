import type { CallOptions } from "../graph/graph.js";
import { OPTION_NAMES } from "../syntax/parse-options.js";
import { between, type Expression, type Option } from "../syntax/tree.js";
import type { Context } from "./context.js";
import { READERS } from "./settings.js";

/** What follows a call's `with`. */
export interface Settings {
  options: Omit<CallOptions, "fallback">;
  fallback?: Expression;
  lazy: boolean;
}

/** Options that do nothing without another. */
const NEEDS = [
  ["delay", "retry"],
  ["backoff", "retry"],
  ["backoff", "delay"],
  ["cache_backend", "cache"],
] as const;

export function readOptions(context: Context, written: Option[]): Settings {
  const settings: Settings = { options: {}, lazy: false };
  if (written.length === 0) return settings;
  const last = new Map(written.map((option) => [option.name.text, option]));
  for (const { name, value } of last.values()) {
    const reader = READERS.get(name.text);
    const read = reader?.read(value);
    if (name.text === "fallback" && value.kind === "expression") settings.fallback = value.value;
    else if (!reader) {
      const suggestions = context.near(name.text, () => OPTION_NAMES);
      const known = suggestions.length > 0 ? "" : `. The options are ${[...OPTION_NAMES].join(", ")}`;
      context.report("E016", `Unknown option: ${name.text}${known}`, name.span, suggestions);
    } else if (read === undefined) {
      const suggestions = value.kind === "word" ? context.near(value.text, () => reader.words ?? []) : [];
      context.report(
        "E016",
        `Invalid value for option '${name.text}': it takes ${reader.takes}`,
        value.span,
        suggestions,
      );
    } else if (reader.key) Object.assign(settings.options, { [reader.key]: read });
    else if (name.text === "lazy") settings.lazy = read === true;
  }
  // An unknown option may be the very one that seems to be missing.
  if ([...last.keys()].every((name) => OPTION_NAMES.has(name))) warnOfNeeds(context, last);
  const retry = last.get("retry");
  if (retry && (settings.options.retry ?? 0) > 10) {
    context.report(
      "W001",
      `A retry count of ${settings.options.retry} is high: more than 10 rarely helps`,
      spanOf(retry),
    );
  }
  return settings;
}

const spanOf = ({ name, value }: Option): Option["name"]["span"] => between(name.span, value.span);

function warnOfNeeds(context: Context, options: Map<string, Option>): void {
  for (const [name, needed] of NEEDS) {
    const option = options.get(name);
    if (option && !options.has(needed))
      context.report("W001", `'${name}' has no effect without '${needed}'`, spanOf(option));
  }
}

/** Every call of a module shares one limiter, so different numbers are probably a slip. */
export function warnOfLimiters(context: Context, module: string, { options }: Settings, written: Option[]): void {
  const { throttle, concurrency } = options;
  if (!throttle && !concurrency) return;
  const given = { throttle: throttle && `${throttle.count}/${throttle.per}ms`, concurrency: concurrency?.toString() };
  for (const [name, setting] of Object.entries(given)) {
    const option = written.findLast((each) => each.name.text === name);
    if (!setting || !option) continue;
    const first = context.limiters.get(`${name} ${module}`) ?? setting;
    context.limiters.set(`${name} ${module}`, first);
    if (first === setting) continue;
    const message = `${module} has ${name} ${setting} here and ${first} above. The calls share its usage, and each is held to its own limit`;
    context.report("W001", message, spanOf(option));
  }
}
