import type { ImplementationHandlers } from "@earthcloud/agent";
import type { Realize } from "@earthcloud/contracts";
import { EarthCloudError, type GlyphBlock, newId, type RealizationResult } from "@earthcloud/glyphir";
import { languageName, normalizeTag, primaryLanguage } from "@earthcloud/language";
import { type Operation, until } from "effection";
import { Link } from "./chain/link.js";
import { variantOf } from "./chinese-script.js";
import type { Entry } from "./memory/entries.js";
import { Glossary } from "./memory/glossary.js";
import { asSurface, type Outcome } from "./outcome.js";
import { sourceText } from "./source-text.js";
import { builtInLibrary, fromMeaning, paraphrase, userLibrary } from "./templates/library.js";
import type { Template } from "./templates/pattern.js";
import { translateText } from "./translate-text.js";
import type { Translator } from "./translator.js";

export interface RealizeOptions {
  /** Asked in this order. Templates have one place in it: the first where any are given. */
  chain: (Translator | { templates: Template[] })[];
  /** Terms whose translation binds every translator. */
  glossary?: Entry[];
  /** A translation less sure than this is passed over, unless a call gives its own `min_confidence`. */
  minConfidence?: number;
}

function knownTag(tag: string, at: number): string {
  const known = normalizeTag(tag);
  if (!known) throw new EarthCloudError("invalid_request", `'target_langs[${at}]' is not a known language: "${tag}".`);
  return known;
}

/**
 * The handlers of the `Realize` declaration.
 * @example yield* implementAgent(Realize, createRealize({ chain: [yield* useOfflineModel()] })).install();
 */
export function createRealize({
  chain,
  ...options
}: RealizeOptions): ImplementationHandlers<typeof Realize.operations> {
  const links = chain.flatMap((step) => ("templates" in step ? [] : new Link(step)));
  const beforeTemplates = links.slice(
    0,
    Math.max(
      0,
      chain.findIndex((step) => "templates" in step),
    ),
  );
  const templates = userLibrary(chain.flatMap((step) => ("templates" in step ? step.templates : [])));
  const glossary = options.glossary?.length ? new Glossary(options.glossary) : undefined;

  function* wordless(block: GlyphBlock, to: string): Operation<Outcome> {
    const made =
      (yield* until(fromMeaning(templates, block, to))) ?? (yield* until(fromMeaning(builtInLibrary, block, to)));
    const intent = block.meaning?.intent?.kind ?? "its intent";
    return (
      made ?? {
        reason: `The block has no text, and no template for ${intent} in ${languageName(to)} fits its slots and tone.`,
      }
    );
  }

  function* into(block: GlyphBlock, to: string, minConfidence?: number): Operation<Outcome> {
    const source = sourceText(block);
    if (!source) return yield* wordless(block, to);
    const from = primaryLanguage(source.lang);
    if (from === primaryLanguage(to) && variantOf(source.lang) === variantOf(to)) return asSurface(source.text);
    const own = from === primaryLanguage(to) ? undefined : yield* until(paraphrase(templates, block, to));
    const job = { source, to, glossary, meaning: block.meaning, minConfidence };
    const outcome = yield* translateText(own ? beforeTemplates : links, job);
    if (!("reason" in outcome)) return outcome;
    // Our own paraphrases say less than any translation, so they serve only languages that our model lacks.
    return (
      own ??
      (from === "en" || from === "zh" ? undefined : yield* until(paraphrase(builtInLibrary, block, to))) ??
      outcome
    );
  }

  return {
    *realize({ glyphir_block: block, target_langs, min_confidence = options.minConfidence }) {
      const result: RealizationResult = { glyphir_id: block.glyphir_id, realizations: [], unavailable: [] };
      for (const lang of new Set(target_langs.map(knownTag))) {
        const outcome = yield* into(block, lang, min_confidence);
        if ("reason" in outcome) result.unavailable.push({ lang, reason: outcome.reason });
        else result.realizations.push({ realization_id: newId("rlz"), lang, ...outcome });
      }
      return { realization_result: result };
    },
  };
}
