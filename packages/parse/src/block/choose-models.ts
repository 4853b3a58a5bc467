import { readFileSync } from "node:fs";
import type { Warning } from "@earthcloud/glyphir";
import { languageName, primaryLanguage } from "@earthcloud/language";
import { modelDirectory } from "@earthcloud/model-parse";
import { loadModel, type Model } from "../domain/model.js";
import { shippedModels } from "../domain/shipped.js";
import { refuse } from "./check-request.js";
import type { ParseOptions } from "./create-parse.js";

/** A domain's model for each language. */
export interface Models {
  domain: string;
  get(lang: string): Model | undefined;
  /** The file that has all of the domain's intents and slots. */
  file(): Uint8Array;
}

const BUILT_IN = "built-in";
const shipped = shippedModels("intents");
const opened = new WeakMap<Uint8Array, Model>();

let english: Uint8Array | undefined;

function englishFile(): Uint8Array {
  english ??= readFileSync(`${modelDirectory}intents/en.ecm`);
  return english;
}

/** The built-in domain has a model for each language, and a trained one has the same model for all. */
export function chooseModels(domain: string | undefined, domains: ParseOptions["domains"]): Models {
  if (domain === undefined || domain === BUILT_IN) {
    // Text of no language (digits, emoji) can still be ranked, by any model.
    return {
      domain: BUILT_IN,
      get: (lang) => shipped.get(lang === "und" ? "en" : primaryLanguage(lang)),
      file: englishFile,
    };
  }
  const file = domains?.get(domain) ?? refuse("options.domain", `names no trained domain: ${JSON.stringify(domain)}`);
  const model = opened.get(file) ?? loadModel(file);
  opened.set(file, model);
  return { domain, get: () => model, file: () => file };
}

export function noModelWarning(lang: string): Warning {
  return {
    code: "intent_unavailable",
    message: `The built-in domain has no model for ${languageName(lang)}, so that text's intent is unknown.`,
  };
}
