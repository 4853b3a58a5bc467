import { primaryLanguage } from "@earthcloud/language";
import type { Translator } from "@earthcloud/realize";
import { z } from "zod";
import { inBatches } from "../web/batches.js";
import { baseUrl, callJson, postJson, ServiceError, type ServiceOptions } from "../web/call.js";
import { expectShape } from "../web/shape.js";

const Answer = z.object({ translations: z.array(z.object({ text: z.string() })) });
/** A request may be 128 KiB, and a character takes up to five bytes once escaped. */
const BATCH = { count: 50, characters: 20_000 };
const FORMALITY = new Map([
  ["formal", "prefer_more"],
  ["casual", "prefer_less"],
]);
const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

const toXml = (text: string): string =>
  text.replace(/<(\d+)>|[&<>]/g, (found, mark) =>
    mark ? `<x>${mark}</x>` : found === "&" ? "&amp;" : found === "<" ? "&lt;" : "&gt;",
  );

const fromXml = (xml: string): string =>
  xml.replace(/<x>(\d+)<\/x>|&(amp|lt|gt|quot|apos);|&#(x[\da-f]{1,4}|\d{1,5});/gi, (found, mark, name, code) =>
    mark ? `<${mark}>` : name ? (ENTITIES[name] ?? found) : String.fromCodePoint(Number(`0${code}`)),
  );

function targetCode(tag: string): string {
  const lang = primaryLanguage(tag);
  if (lang === "en") return /-(GB|AU|NZ|IE|IN)\b/.test(tag) ? "EN-GB" : "EN-US";
  if (lang === "pt") return /-PT\b/.test(tag) ? "PT-PT" : "PT-BR";
  return lang === "zh" ? "ZH-HANS" : lang.toUpperCase();
}

/**
 * DeepL's API. A key that ends in `:fx` goes to the free service.
 * @example createRealize({ chain: [deeplTranslator({ apiKey })] })
 */
export function deeplTranslator({ apiKey, url, timeoutMs }: Partial<ServiceOptions> & { apiKey: string }): Translator {
  const base = baseUrl(url ?? `https://${apiKey.endsWith(":fx") ? "api-free" : "api"}.deepl.com`, "DeepL");
  const lacking = new Set<string>();
  return {
    name: "deepl",
    serves: (from, to) => !lacking.has(`${primaryLanguage(from)} ${primaryLanguage(to)}`),
    *translate({ texts, from, to, tone }) {
      const settings = {
        source_lang: primaryLanguage(from).toUpperCase(),
        target_lang: targetCode(to),
        formality: FORMALITY.get(tone?.formality ?? ""),
        tag_handling: "xml",
        ignore_tags: ["x"],
      };
      try {
        return yield* inBatches(texts, BATCH, function* (batch) {
          const init = postJson({ text: batch.map(toXml), ...settings }, { authorization: `DeepL-Auth-Key ${apiKey}` });
          const answer = yield* callJson(`${base.replace(/\/v2(\/translate)?$/, "")}/v2/translate`, init, timeoutMs);
          return expectShape(Answer, answer).translations.map(({ text }) => fromXml(text));
        });
      } catch (error) {
        // A language that it lacks must not count against the others.
        if (!(error instanceof ServiceError && error.status === 400 && /(source|target)_lang/.test(error.body)))
          throw error;
        lacking.add(`${primaryLanguage(from)} ${primaryLanguage(to)}`);
        return [];
      }
    },
  };
}
