import { lift } from "effection";
import { z } from "zod";
import { textOf } from "../data.js";
import { type Action, checkSettings, parseSettings, type Surroundings, word } from "./component.js";

const schema = z.object({
  message: z.unknown().optional(),
  level: word("debug", "info", "warn", "warning", "error").default("info"),
  data: z.unknown().optional(),
  tags: z.union([z.array(z.unknown()), z.record(z.string(), z.unknown())], "expected a list or an object").optional(),
});

/** Writes one log record, and passes its `data` on. */
export const logger: Action = {
  name: "logger",
  check(settings, source) {
    checkSettings("logger", schema, settings, source);
    if (!settings.fields.message) source.error("E015", "logger needs 'message'", settings.pathOf());
  },
  run: lift((config: Record<string, unknown>, { context, redact }: Surroundings) => {
    const { message, level, data, tags } = parseSettings(schema, config);
    context.log({
      level: level === "warning" ? "warn" : level,
      message: redact(textOf(message)),
      ...(data !== undefined && { data: redact(data) }),
      ...(tags && { tags: redact(tagsOf(tags)) }),
    });
    return data ?? null;
  }),
};

function tagsOf(tags: unknown[] | Record<string, unknown>): string[] {
  return Array.isArray(tags)
    ? tags.map(textOf)
    : Object.entries(tags).map(([name, value]) => `${name}=${textOf(value)}`);
}
