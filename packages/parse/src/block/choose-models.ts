import type { Warning } from "@earthcloud/glyphir";
import { languageName, primaryLanguage } from "@earthcloud/language";
import { loadModel, type Model } from "../domain/model.js";
import { shippedModels } from "../domain/shipped.js";
import { refuse } from "./check-request.js";
import type { ParseOptions } from "./create-parse.js";

/** A domain's model for each language. */
export interface Models {
  domain: string;
  get(lang: string): Model | undefined;
}

const BUILT_IN = "built-in";
const shipped = shippedModels("intents");
const opened = new WeakMap<Uint8Array, Model>();

/** The built-in domain has a model for each language, and a trained one has the same model for all. */
export function chooseModels(domain: string | undefined, domains: ParseOptions["domains"]): Models {
  if (domain === undefined || domain === BUILT_IN) {
    // Text of no language (digits, emoji) can still be ranked, by any model.
    return { domain: BUILT_IN, get: (lang) => shipped.get(lang === "und" ? "en" : primaryLanguage(lang)) };
  }
  const file = domains?.get(domain) ?? refuse("options.domain", `names no trained domain: ${JSON.stringify(domain)}`);
  const model = opened.get(file) ?? loadModel(file);
  opened.set(file, model);
  return { domain, get: () => model };
}

export function noModelWarning(lang: string): Warning {
  const covered = shipped.languages().map(languageName).join(", ");
  return {
    code: "intent_unavailable",
    message: `The built-in domain has no model for ${languageName(lang)}, so that text's intent is unknown. It covers ${covered}.`,
  };
}
