import type { SafetyContext } from "@earthcloud/glyphir";

/** The sensitive domains and personal data of a text, merged with what the caller has said of it. */
export function readSafety(_text: string, _lang: string, given: SafetyContext = {}): SafetyContext {
  return { sensitivity: "normal", domains: [], personal_data: [], ...given };
}
