import { EarthCloudError } from "@earthcloud/glyphir";
import type { Llm } from "@earthcloud/providers";
import type { Translator } from "@earthcloud/realize";
import { numberSetting, type Settings, setting } from "./options.js";

function extraFields(settings: Settings): object | undefined {
  try {
    return JSON.parse(setting(settings, "LLM_OPTIONS") ?? "{}");
  } catch {
    throw new EarthCloudError("invalid_request", "EARTHCLOUD_LLM_OPTIONS must be a JSON object.");
  }
}

export interface Providers {
  llm?: Llm;
  /** By their names in `EARTHCLOUD_CHAIN`. */
  translators: Record<string, Translator | undefined>;
}

/** The outside services that the settings name. With none, their code is not even loaded. */
export async function configuredProviders(settings: Settings): Promise<Providers> {
  const names = ["LLM_URL", "LLM_MODEL", "DEEPL_API_KEY", "LIBRETRANSLATE_URL", "APERTIUM_URL"];
  const [url, model, deepl, libre, apertium] = names.map((name) => setting(settings, name));
  if (!url !== !model)
    throw new EarthCloudError("invalid_request", "Set both EARTHCLOUD_LLM_URL and EARTHCLOUD_LLM_MODEL, or neither.");
  if (!(url || deepl || libre || apertium)) return { translators: {} };
  const made = await import("@earthcloud/providers");
  const timeoutMs = numberSetting(settings, "PROVIDER_TIMEOUT_MS", 1, 3_600_000);
  const llm =
    url && model
      ? made.createLlm({
          url,
          model,
          apiKey: setting(settings, "LLM_API_KEY"),
          timeoutMs,
          extra: extraFields(settings),
        })
      : undefined;
  return {
    llm,
    translators: {
      llm: llm && made.llmTranslator(llm),
      deepl: deepl
        ? made.deeplTranslator({ apiKey: deepl, url: setting(settings, "DEEPL_URL"), timeoutMs })
        : undefined,
      libretranslate: libre
        ? made.libreTranslator({ url: libre, apiKey: setting(settings, "LIBRETRANSLATE_API_KEY"), timeoutMs })
        : undefined,
      apertium: apertium ? made.apertiumTranslator({ url: apertium, timeoutMs }) : undefined,
    },
  };
}
