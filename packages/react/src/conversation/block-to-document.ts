import type { GlyphBlock, RealizationResult, Routing } from "@earthcloud/glyphir";
import { canonicalText, isAboutCanonical } from "../components/languages/canonical-text.js";
import type { Localized } from "../components/look/formats.js";
import { toneFields } from "../components/meaning/tone-tags.js";
import type { GlyphDocumentIR } from "../document/ir.js";
import { componentBlock, documentOf } from "./document.js";

const TITLES = {
  en: {
    "slot-text": "Text and slots",
    intent: "Intent",
    tone: "Tone and safety",
    canonical: "Mandarin canonical",
    translations: "Translations",
    route: "Route",
    warnings: "Warnings",
  },
  zh: {
    "slot-text": "原文与槽位",
    intent: "意图",
    tone: "语气与安全",
    canonical: "中文规范表述",
    translations: "译文",
    route: "路由",
    warnings: "警告",
  },
};

/** A turn's whole answer fits here as it is. */
export interface BlockDocumentOptions extends Localized {
  realization_result?: RealizationResult | undefined;
  routing?: Routing | undefined;
  /** Gives one reading for each code point of the canonical. */
  pinyin?: (text: string) => string[];
}

/**
 * A document with a card for each part that the block has: text and slots, intent, tone, canonical, translations,
 * route and warnings. It renders with `builtinComponents`.
 * @example <GlyphDocument ir={blockToDocument(answer.glyphir_block, answer)} />
 */
export function blockToDocument(block: GlyphBlock, options: BlockDocumentOptions = {}): GlyphDocumentIR {
  if (typeof block?.glyphir_id !== "string") {
    throw new TypeError(
      "blockToDocument needs a block, which has a glyphir_id: of a turn's answer, give its glyphir_block",
    );
  }
  const { realization_result: result, routing, pinyin, locale = "en" } = options;
  const { glyphir_id, surface, segments = [], meaning, safety_context, provenance } = block;
  const slots = segments.flatMap((segment) => segment.slots ?? []);
  const intent = meaning?.intent ?? segments[0]?.intent;
  const canonical = canonicalText(block);
  const ofCanonical = block.warnings?.filter(isAboutCanonical);
  const warnings = block.warnings?.filter((warning) => !isAboutCanonical(warning)) ?? [];
  const sentences = segments.map(({ segment_id, canonical }) => ({ segment_id, canonical }));

  const parts: [name: keyof typeof TITLES.en, data: object | false | undefined][] = [
    ["slot-text", (surface ?? slots[0]) && { text: surface?.text ?? "", lang: surface?.lang, slots }],
    ["intent", intent && { intent }],
    ["tone", toneFields(block).length > 0 && { block: { glyphir_id, meaning, safety_context } }],
    [
      "canonical",
      Boolean(canonical.text || ofCanonical?.length) && {
        block: { glyphir_id, segments: sentences, provenance, warnings: ofCanonical },
        readings: canonical.text ? pinyin?.(canonical.text) : undefined,
      },
    ],
    ["translations", result && result.realizations.length + result.unavailable.length > 0 && { result }],
    ["route", routing && { routing }],
    ["warnings", warnings.length > 0 && { warnings }],
  ];
  const blocks = parts.flatMap(([name, data]) =>
    data ? [componentBlock(`${glyphir_id}-${name}`, name, { ...data, title: TITLES[locale][name], locale })] : [],
  );
  return documentOf(glyphir_id, blocks);
}
