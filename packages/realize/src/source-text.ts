import type { GlyphBlock } from "@earthcloud/glyphir";
import { detectLanguage, detectScript, normalizeTag, primaryLanguage } from "@earthcloud/language";

export interface SourceText {
  text: string;
  lang: string;
  langAt(offset: number): string;
}

/** A bare "zh" does not say which script the text is in. */
function languageOf(text: string, stated: string | undefined): string {
  const lang = (stated && normalizeTag(stated)) || detectLanguage(text).lang;
  if (primaryLanguage(lang) !== "zh" || lang !== "zh") return lang;
  return detectScript(text, lang) === "Hant" ? "zh-TW" : "zh-CN";
}

/** The surface where there is one; else the canonical, which is all that is left of the words. */
export function sourceText({ surface, segments = [] }: GlyphBlock): SourceText | undefined {
  if (!surface?.text.trim()) {
    const whole = segments.length > 0 && segments.every(({ canonical }) => canonical);
    return whole
      ? { text: segments.map(({ canonical }) => canonical).join(""), lang: "zh-CN", langAt: () => "zh-CN" }
      : undefined;
  }
  const lang = languageOf(surface.text, surface.lang);
  const langs = new Array<string | undefined>(surface.text.length);
  let end = 0;
  for (const segment of segments) {
    if (!segment.span || !segment.lang || segment.span.start < end) continue;
    end = segment.span.end;
    const own = languageOf(surface.text.slice(segment.span.start, end), segment.lang);
    if (own !== "und") langs.fill(own, segment.span.start, end);
  }
  return { text: surface.text, lang, langAt: (offset) => langs[offset] ?? lang };
}
