import { delimiter, resolve } from "node:path";
import type { ResolvedConfig } from "@earthcloud/config";

type Variables = Record<string, string | number | undefined>;

/** Each provider sets all of its variables, so that a key in the environment is never sent to another address. */
function providerVariables(provider: NonNullable<ResolvedConfig["providers"]>[number]): Variables {
  const prefix = provider.kind.toUpperCase();
  return {
    [`${prefix}_URL`]: provider.url ?? "",
    [`${prefix}_API_KEY`]: "apiKey" in provider ? provider.apiKey : "",
    ...(provider.kind === "llm" && { LLM_MODEL: provider.model, LLM_OPTIONS: JSON.stringify(provider.extra ?? {}) }),
  };
}

/** A configuration's providers, translation and database, as the variables that say the same. */
export function variablesOf(
  { providers = [], translation = {}, journal }: ResolvedConfig,
  base: string,
): Record<string, string> {
  const files = (paths?: string[]): string | undefined => paths?.map((path) => resolve(base, path)).join(delimiter);
  const variables: Variables = Object.assign(
    {
      DATABASE_URL: journal.kind === "postgres" ? journal.url : undefined,
      MEMORY: files(translation.memory),
      GLOSSARY: files(translation.glossary),
      TEMPLATES: files(translation.templates),
      MIN_CONFIDENCE: translation.minConfidence,
      PROVIDER_TIMEOUT_MS: translation.timeoutMs,
    },
    ...providers.map(providerVariables),
  );
  const given = Object.entries(variables).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([name, value]) => [`EARTHCLOUD_${name}`, String(value)]));
}
