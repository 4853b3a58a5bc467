/** The languages of the built-in intent model. */
const TAGS =
  "af am ar az bn ca cy da de el en es fa fi fr he hi hu hy id is it ja jv ka km kn ko lv ml mn ms my nb nl pl pt ro ru sl sq sv sw ta te th tl tr ur vi zh-CN zh-TW";

/** People know the two kinds of written Chinese by their script, not by a region. */
const BY_SCRIPT = new Map([
  ["zh-CN", "zh-Hans"],
  ["zh-TW", "zh-Hant"],
]);

/** A language's name in the interface's language, or its tag if the browser knows none. */
export function languageName(tag: string, locale: string): string {
  try {
    return new Intl.DisplayNames(locale, { type: "language" }).of(BY_SCRIPT.get(tag) ?? tag) ?? tag;
  } catch {
    return tag;
  }
}

/** The languages to choose from, in the order of their names. */
export function languages(locale: string): { tag: string; name: string }[] {
  return TAGS.split(" ")
    .map((tag) => ({ tag, name: languageName(tag, locale) }))
    .sort((a, b) => a.name.localeCompare(b.name, locale));
}
