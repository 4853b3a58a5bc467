import type { EventFilter } from "@earthcloud/client";

/** The names in the address, and the API's for them. */
const FILTERS = {
  trail: "trail_id",
  session: "session_id",
  intent: "intent",
  lang: "lang",
  world: "world",
  room: "room",
  since: "since",
  until: "until",
} as const;

export type FilterName = keyof typeof FILTERS;
export type Filters = Partial<Record<FilterName, string>>;
export const FILTER_NAMES = Object.keys(FILTERS) as FilterName[];

export const isTime = (name: FilterName): boolean => name === "since" || name === "until";

export function filtersIn(query: URLSearchParams): Filters {
  return Object.fromEntries(FILTER_NAMES.map((name) => [name, query.get(name)]).filter(([, value]) => value));
}

export function toSearch(filters: Filters): EventFilter {
  return Object.fromEntries(FILTER_NAMES.map((name) => [FILTERS[name], filters[name]]));
}

/** The API tests only a trail's first event, so any filter but the trail's id searches the events themselves. */
export const findsEvents = (filters: Filters): boolean => Object.keys(filters).some((name) => name !== "trail");

/** The address holds instants, so that a link means the same everywhere. The form shows them in local time. */
export function toLocalInput(instant = ""): string {
  const date = new Date(instant);
  if (Number.isNaN(date.getTime())) return "";
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function filtersOfForm(form: FormData): Filters {
  const entries = FILTER_NAMES.map((name) => {
    const value = String(form.get(name) ?? "").trim();
    return [name, isTime(name) && value ? new Date(value).toJSON() : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value));
}
