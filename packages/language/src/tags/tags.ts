/** Subtags that people use for one language, where Unicode's own aliases differ or are silent. */
const SAME_LANGUAGE: Record<string, string> = { no: "nb", fil: "tl" };
const NO_LANGUAGE = new Set(["und", "mul", "mis", "zxx"]);
const MAX_TAG_LENGTH = 64;
const MAX_REMEMBERED = 1000;

const normalized = new Map<string, string | undefined>();
const primaries = new Map<string, string>();
const scripts = new Map<string, string>();
let englishNames: Intl.DisplayNames | undefined;

/** Intl takes tens of microseconds for a tag, and a host sees the same few tags all day. */
function remember<Value>(memory: Map<string, Value>, tag: string, compute: (tag: string) => Value): Value {
  if (memory.has(tag)) return memory.get(tag) as Value;
  if (memory.size >= MAX_REMEMBERED) memory.clear();
  const value = compute(tag);
  memory.set(tag, value);
  return value;
}

function nameOf(tag: string): string | undefined {
  englishNames ??= new Intl.DisplayNames("en", { type: "language", fallback: "none", languageDisplay: "standard" });
  return englishNames.of(tag);
}

function canonical(tag: string): string | undefined {
  const spelt = tag
    .toLowerCase()
    .replaceAll("_", "-")
    .replace(/^zh-chs$/, "zh-hans")
    .replace(/^zh-cht$/, "zh-hant")
    .replace(/^(?:zh|ar|ms|sw)-(?=[a-z]{3}(?:-|$))/, "");
  if (NO_LANGUAGE.has(spelt.split("-")[0] ?? "")) return undefined;
  let locale: Intl.Locale;
  try {
    locale = new Intl.Locale(spelt);
  } catch {
    return undefined;
  }
  if (!nameOf(locale.language)) return undefined;
  return locale.baseName.replace(/^[a-z]+/, (language) => SAME_LANGUAGE[language] ?? language);
}

/**
 * The canonical BCP 47 form of a tag, without extensions, or undefined when it is malformed or names no language.
 * @example ["zh_cn", "cmn", "iw", "no", "xx"].map(normalizeTag) // "zh-CN", "zh", "he", "nb", undefined
 */
export function normalizeTag(tag: string): string | undefined {
  return tag.length > MAX_TAG_LENGTH ? undefined : remember(normalized, tag.trim(), canonical);
}

function firstSubtag(tag: string): string {
  return (normalizeTag(tag) ?? tag.toLowerCase()).split(/[-_]/, 1)[0] ?? "";
}

/**
 * The language without its script or region. A tag that names no language gives its first subtag in lower case.
 * @example primaryLanguage("cmn_Hant_TW") // "zh"
 */
export function primaryLanguage(tag: string): string {
  return tag.length > MAX_TAG_LENGTH ? firstSubtag(tag) : remember(primaries, tag, firstSubtag);
}

/**
 * The ISO 15924 script that a tag states or implies; "Zyyy" (undetermined) when it names no language.
 * @example scriptOfTag("zh-TW") // "Hant"
 */
export function scriptOfTag(tag: string): string {
  const known = normalizeTag(tag);
  return known ? remember(scripts, known, () => new Intl.Locale(known).maximize().script ?? "Zyyy") : "Zyyy";
}

/**
 * A tag's name in English, for messages; the tag itself when it names no language.
 * @example languageName("zh-CN") // "Chinese (Simplified)"
 */
export function languageName(tag: string): string {
  const known = normalizeTag(tag);
  if (!known) return tag;
  const language = primaryLanguage(known);
  const named = language === "zh" && known !== "zh" ? `zh-${scriptOfTag(known)}` : known;
  return nameOf(named) ?? nameOf(language) ?? tag;
}
