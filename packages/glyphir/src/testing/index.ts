import { GLYPHIR_VERSION, type GlyphBlock, type Slot } from "../block.js";
import { newId } from "../ids.js";
import type { GlyphRequest } from "../request.js";
import type { TrailEvent } from "../trail-event.js";

/** @example buildRequest("Hello", { options: { canonical: false } }) */
export function buildRequest(text: string, fields: Partial<GlyphRequest> = {}): GlyphRequest {
  return { request_id: newId("req"), session_id: newId("sess"), turn: { text }, ...fields };
}

export interface BlockOptions {
  lang?: string;
  intent?: string;
  confidence?: number;
  /** Slot names, each with a piece of the text. */
  slots?: Record<string, string>;
}

/**
 * A block of one segment; `fields` replace whole fields of it.
 * @example buildBlock("Sum this up for my boss", { intent: "summarize_content", slots: { audience: "boss" } })
 */
export function buildBlock(text: string, options: BlockOptions = {}, fields: Partial<GlyphBlock> = {}): GlyphBlock {
  const { lang = "en", intent: kind = "unknown", confidence = 1 } = options;
  const slots = Object.entries(options.slots ?? {}).map(([name, value]): Slot => {
    const start = text.indexOf(value);
    if (start < 0) throw new Error(`The text does not hold "${value}", the value of slot ${name}`);
    return { name, type: "text", value, span: { start, end: start + value.length } };
  });
  const intent = { kind, confidence, alternatives: [] };
  return {
    glyphir_id: newId("gph"),
    glyphir_version: GLYPHIR_VERSION,
    surface: { text, lang, source_lang: lang },
    segments: [{ segment_id: "seg_001", text, span: { start: 0, end: text.length }, lang, intent, slots }],
    meaning: { intent },
    ...fields,
  };
}

/** @example buildTrailEvent({ trail_id: "trail_demo" }) */
export function buildTrailEvent(fields: Partial<TrailEvent> = {}): TrailEvent {
  return { event_id: newId("evt"), trail_id: "trail_test", timestamp: new Date().toISOString(), ...fields };
}
