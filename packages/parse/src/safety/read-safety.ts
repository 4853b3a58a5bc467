import type { SafetyContext } from "@earthcloud/glyphir";
import { findDomains } from "./find-domains.js";
import { findPersonalData } from "./personal-data/find-personal-data.js";
import { fold } from "./phrases/fold.js";

const LEVELS = ["normal", "elevated", "high"] as const;
const GRAVE = /^(?:self[-_ ]?harm|payment_card|national_id|credential)$/i;

/**
 * The sensitive domains and the kinds of personal data in a text, pasted text included. What the caller has said of it
 * is kept, and its sensitivity is never lowered.
 */
export function readSafety(text: string, lang: string, given: SafetyContext = {}): SafetyContext {
  const domains = [...new Set([...(given.domains ?? []), ...findDomains(fold(text), lang)])];
  const personal_data = [
    ...new Set([...(given.personal_data ?? []), ...findPersonalData(text).map(({ kind }) => kind)]),
  ];
  const found = [...domains, ...personal_data].some((name) => GRAVE.test(name)) ? 2 : Math.min(1, domains.length);
  const sensitivity = LEVELS[Math.max(found, LEVELS.indexOf(given.sensitivity ?? "normal"))];
  return { ...given, sensitivity, domains, personal_data };
}
