export { type Detection, detectLanguage, detectScript } from "./detection/detect.js";
export { type RequestParts, splitRequest } from "./request/split-request.js";
export { splitSentences } from "./sentences/split-sentences.js";
export type { Span } from "./span.js";
export type { SpanKind } from "./spans/patterns.js";
export { type ProtectedSpan, protectedSpans } from "./spans/protected-spans.js";
export { languageFromName } from "./tags/names.js";
export { languageName, normalizeTag, primaryLanguage, scriptOfTag } from "./tags/tags.js";
