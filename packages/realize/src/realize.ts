import type { ImplementationHandlers } from "@earthcloud/agent";
import type { Realize } from "@earthcloud/contracts";
import { EarthCloudError, newId, type RealizationResult } from "@earthcloud/glyphir";
import { normalizeTag, primaryLanguage } from "@earthcloud/language";
import type { Operation } from "effection";
import { Chain } from "./chain.js";
import { variantOf } from "./chinese-script.js";
import { type SourceText, sourceText } from "./source-text.js";
import { type Outcome, translateText } from "./translate-text.js";
import type { Translator } from "./translator.js";

export interface RealizeOptions {
  /** Asked in this order. */
  translators: Translator[];
}

function knownTag(tag: string, at: number): string {
  const known = normalizeTag(tag);
  if (!known) throw new EarthCloudError("invalid_request", `'target_langs[${at}]' is not a known language: "${tag}".`);
  return known;
}

const isAlreadyIn = ({ lang }: SourceText, to: string): boolean =>
  primaryLanguage(lang) === primaryLanguage(to) && variantOf(lang) === variantOf(to);

/**
 * The handlers of the `Realize` declaration.
 * @example yield* implementAgent(Realize, createRealize({ translators: [yield* useOfflineModel()] })).install();
 */
export function createRealize(options: RealizeOptions): ImplementationHandlers<typeof Realize.operations> {
  const chain = new Chain(options.translators);
  return {
    *realize({ glyphir_block: block, target_langs }) {
      const source = sourceText(block);
      function* into(lang: string): Operation<Outcome> {
        if (!source) return { reason: "The block has neither surface text nor a canonical." };
        if (isAlreadyIn(source, lang)) return { text: source.text, method: "surface", source: "surface", warnings: [] };
        return yield* translateText(chain, source, lang, block.meaning);
      }
      const result: RealizationResult = { glyphir_id: block.glyphir_id, realizations: [], unavailable: [] };
      for (const lang of new Set(target_langs.map(knownTag))) {
        const outcome = yield* into(lang);
        if ("reason" in outcome) result.unavailable.push({ lang, reason: outcome.reason });
        else result.realizations.push({ realization_id: newId("rlz"), lang, ...outcome });
      }
      return { realization_result: result };
    },
  };
}
