import {
  GLYPHIR_VERSION,
  type GlyphBlock,
  type GlyphRequest,
  newId,
  type Origin,
  type Participants,
  type Segment,
} from "@earthcloud/glyphir";
import { normalizeTag, splitRequest } from "@earthcloud/language";
import { applyOpinion } from "../assist/apply-opinion.js";
import type { Opinion } from "../assist/second-opinion.js";
import { readConstraints } from "../constraints/read-constraints.js";
import { type Sentence, understand } from "../domain/understand.js";
import { findEntities } from "../entities/find-entities.js";
import { UNKNOWN } from "../intents/classifier.js";
import { readSafety } from "../safety/read-safety.js";
import { readTone } from "../tone/read-tone.js";
import { readTopics } from "../topics/read-topics.js";
import { type Models, noModelWarning } from "./choose-models.js";
import { findLanguages } from "./languages.js";
import { segmentType } from "./segment-type.js";
import { slotsBySentence } from "./slots.js";

function participantsOf({ turn, participants }: GlyphRequest, segments: readonly Segment[]): Participants {
  const named = segments.flatMap(({ slots = [] }) => slots.filter(({ name }) => name === "audience"));
  return {
    ...participants,
    speaker: { ...participants?.speaker, role: participants?.speaker?.role ?? turn.role ?? "user" },
    audience: [...new Set([...(participants?.audience ?? []), ...named.map(({ value }) => value)])],
  };
}

function originOf(sentences: readonly Sentence[], domain: string): Origin | undefined {
  const versions = new Set(sentences.flatMap(({ model }) => model?.version ?? []));
  return versions.size > 0 ? { model: domain, version: [...versions].join("+") } : undefined;
}

/** Everything of a block but its canonical. The request's languages and time zone must have been checked. */
export function buildBlock(request: GlyphRequest, models: Models, opinion?: Opinion): GlyphBlock {
  const { text, lang: stated, source_lang, tone_hint, register_hint } = request.turn;
  const parts = splitRequest(text);
  const { lang, script, sentences } = findLanguages(request, parts);
  const modelled = sentences.map(({ start, end, spoken }) => ({ start, end, model: models.get(spoken) }));
  const offline = understand(text, modelled, parts, models.domain);
  const understood = opinion ? applyOpinion(offline, opinion, sentences) : offline;
  const { now: instant, time_zone: timeZone = "UTC" } = request.options ?? {};
  const now = instant === undefined ? new Date() : new Date(instant);
  const tagged = understood.sentences.map(({ slots }) => slots);
  const slots = slotsBySentence(text, sentences, tagged, findEntities(text, { sentences, now, timeZone }));
  const segments = sentences.map(({ start, end, lang, pasted, spoken }, at): Segment => {
    const sentence = text.slice(start, end);
    const intent = understood.sentences[at]?.intent;
    const type = segmentType(sentence, intent?.kind ?? UNKNOWN, pasted, spoken);
    return { segment_id: `seg_${at + 1}`, type, text: sentence, span: { start, end }, lang, intent, slots: slots[at] };
  });

  const { intent } = understood;
  const spoken = parts.material ? (sentences.find(({ pasted }) => !pasted)?.spoken ?? lang) : lang;
  const own = parts.material ? `${text.slice(0, parts.material.start)} ${text.slice(parts.material.end)}` : text;
  const { origin: toneOrigin, ...manner } = readTone(own, spoken, segments, {
    intent: intent.kind,
    tone_hint,
    register_hint,
  });
  const topics = readTopics({ text, lang, intent, slots: slots.flat() });
  const origin = opinion?.origin ?? originOf(modelled, models.domain);
  const uncovered = new Set(sentences.flatMap(({ spoken, pasted }) => (pasted || models.get(spoken) ? [] : [spoken])));
  return {
    glyphir_id: newId("gph"),
    glyphir_version: GLYPHIR_VERSION,
    request_id: request.request_id ?? newId("req"),
    session_id: request.session_id ?? newId("sess"),
    surface: { text, lang, source_lang: (source_lang && normalizeTag(source_lang)) || lang, script },
    segments,
    meaning: { intent, topics, ...manner, constraints: readConstraints(own, spoken) },
    participants: participantsOf(request, segments),
    safety_context: readSafety(text, lang, request.safety_context),
    provenance: {
      language: { model: stated ? "caller" : "@earthcloud/language" },
      ...(origin && { intent: origin, slots: { ...origin } }),
      ...(toneOrigin && { tone: toneOrigin }),
    },
    warnings: opinion ? [] : [...uncovered].map(noModelWarning),
  };
}
