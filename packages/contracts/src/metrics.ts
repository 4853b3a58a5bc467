import type { Instrument } from "@earthcloud/agent/telemetry";

const instrument = (kind: Instrument["kind"], name: string, labels: string[], help: string): Instrument => ({
  name: `earthcloud_${name}`,
  kind,
  labels,
  help,
});

/**
 * What a host measures besides its operations. An agent records into these by name, wherever it runs.
 * @example yield* record(instruments.cacheHits.name, 1, { cache: "translation" });
 */
export const instruments = {
  requests: instrument("histogram", "http_request_duration_seconds", ["route", "status"], "HTTP requests."),
  turns: instrument("counter", "turns_total", ["intent", "language"], "Turns that were parsed."),
  unknownTurns: instrument("counter", "unknown_turns_total", [], "Turns whose intent was unknown."),
  turnDuration: instrument("histogram", "turn_duration_seconds", [], "Turns that were answered, from start to end."),
  breakerOpen: instrument(
    "gauge",
    "breaker_open",
    ["kind", "name"],
    "1 from when a breaker opens until a call succeeds.",
  ),
  translator: instrument("histogram", "translator_duration_seconds", ["provider", "outcome"], "Calls of translators."),
  translations: instrument("counter", "translations_total", ["provider", "result"], "Sentences that translators gave."),
  assistant: instrument("histogram", "assistant_duration_seconds", ["provider", "outcome"], "LLM help with parsing."),
  cacheHits: instrument("counter", "cache_hits_total", ["cache"], "Look-ups that a cache answered."),
  cacheMisses: instrument("counter", "cache_misses_total", ["cache"], "Look-ups that a cache could not answer."),
  cacheEvictions: instrument("counter", "cache_evictions_total", ["cache"], "Entries dropped to make room."),
  cacheEntries: instrument("gauge", "cache_entries", ["cache", "part"], "Entries in each part of a cache."),
};
