import type { TurnAnswer } from "../bodies.js";

/** One thing that came out differently. A side that has none is null. */
export interface Change {
  field: string;
  before: string | null;
  after: string | null;
}

/** Key order is not kept in the store. */
const text = (value: unknown): string =>
  typeof value === "object" && value !== null
    ? `{${Object.entries(value)
        .filter(([, item]) => item !== undefined)
        .map(([key, item]) => `${key}: ${text(item)}`)
        .sort()
        .join(", ")}}`
    : String(value);

/** What a turn decided. Ids and scores are left out: they differ with every run or every model. */
function outcome({ glyphir_block: block, routing, realization_result }: Partial<TurnAnswer>): Map<string, string> {
  const { intent, topics, sentiment, stance, tone = {}, constraints = {} } = block?.meaning ?? {};
  const segments = block?.segments ?? [];
  const slots = segments
    .flatMap((segment) => segment.slots ?? [])
    .map(({ name, value, resolved }) => `${name} = ${value}${resolved === undefined ? "" : ` (${text(resolved)})`}`);
  const within = (group: string, fields: object): [string, unknown][] =>
    Object.entries(fields).map(([name, value]) => [`${group}.${name}`, value]);
  const fields: [string, unknown][] = [
    ["lang", block?.surface?.lang],
    ["intent", intent?.kind],
    ["segments", segments.map((segment) => segment.intent?.kind ?? segment.type).join(", ")],
    ["slots", slots.join("; ")],
    ["topics", topics?.join(", ")],
    ["sentiment", sentiment],
    ["stance", stance],
    ...within("tone", tone),
    ...within("constraints", constraints),
    ...within("safety", block?.safety_context ?? {}),
    ["canonical", segments.map(({ canonical }) => canonical).join("")],
    ["route", routing?.primary?.id],
    ["fallbacks", routing?.fallbacks.map(({ id }) => id).join(", ")],
    ...(realization_result?.realizations ?? []).map((made): [string, unknown] => [
      `realization.${made.lang}`,
      made.text,
    ]),
  ];
  const shown = fields.map(([field, value]): [string, string] => [
    field,
    Array.isArray(value) ? value.join(", ") : text(value ?? ""),
  ]);
  return new Map(shown.filter(([, value]) => value !== ""));
}

export function changesBetween(stored: Partial<TurnAnswer>, today: TurnAnswer): Change[] {
  const [before, after] = [outcome(stored), outcome(today)];
  return [...new Set([...before.keys(), ...after.keys()])]
    .map((field) => ({ field, before: before.get(field) ?? null, after: after.get(field) ?? null }))
    .filter((change) => change.before !== change.after);
}
