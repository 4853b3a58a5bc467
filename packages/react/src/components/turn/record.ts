import type {
  GlyphBlock,
  GlyphRequest,
  RealizationResult,
  Reply,
  Routing,
  TrailEvent,
  Warning,
} from "@earthcloud/glyphir";
import { canonicalText } from "../languages/canonical-text.js";
import { sameLanguage } from "../look/formats.js";

/** What was said in a turn, and what came of it. */
export interface TurnPayload {
  request?: GlyphRequest | undefined;
  glyphir_block?: GlyphBlock | undefined;
  realization_result?: RealizationResult | undefined;
  routing?: Routing | undefined;
  reply?: Reply | undefined;
}

/** An event with its payload, as a trail lists and exports it. */
export interface TurnRecord {
  trail_event: TrailEvent;
  payload?: TurnPayload | undefined;
  erased?: boolean | undefined;
}

/** A turn in another language. */
export interface Rendering {
  lang: string;
  text: string;
  method: string;
  warnings: Warning[];
}

/** The speaker's own words, if the payload has them. */
export function spoken({ glyphir_block, request }: TurnPayload): { text: string; lang?: string } | undefined {
  return glyphir_block?.surface ?? request?.turn;
}

export function isMasked({ glyphir_block }: TurnPayload): boolean {
  return glyphir_block?.warnings?.some(({ code }) => code === "masked") ?? false;
}

/**
 * What to show beside the speaker's words: the turn in the reader's language if there is that, or else its first
 * translation, or else its canonical. A text that only repeats the speaker's is passed over.
 */
export function counterpart(payload: TurnPayload, reader: string | undefined): Rendering | undefined {
  const renderings: Rendering[] = [...(payload.realization_result?.realizations ?? [])];
  if (payload.glyphir_block) {
    const { text, paraphrase, warnings } = canonicalText(payload.glyphir_block);
    renderings.push({ lang: "zh-CN", text, method: paraphrase ? "paraphrase" : "canonical", warnings });
  }
  const bare = (text = ""): string => text.replace(/\s/g, "");
  const own = bare(spoken(payload)?.text);
  const others = renderings.filter(({ text }) => text && bare(text) !== own);
  return others.find(({ lang }) => reader && sameLanguage(lang, reader)) ?? others[0];
}
