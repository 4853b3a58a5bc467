/** The language of a component's own words. */
export type Locale = "en" | "zh";

export interface Localized {
  /** The language of labels and explanations. Default `en`. */
  locale?: Locale;
}

/** A tag as HTML wants it: the protocol also allows `zh_CN`. */
export function htmlLang(lang: string | undefined): string | undefined {
  return lang?.replaceAll("_", "-");
}

const languageNames: Partial<Record<Locale, Intl.DisplayNames>> = {};

/** "French" for `fr`. A tag that has no name stands for itself. */
export function languageName(lang: string, locale: Locale): string {
  try {
    languageNames[locale] ??= new Intl.DisplayNames(locale, { type: "language", languageDisplay: "standard" });
    const tag = new Intl.Locale(lang.replaceAll("_", "-"));
    if (tag.baseName === "und") return locale === "zh" ? "未知语言" : "Unknown language";
    // What a reader needs to know of written Chinese is its script.
    const named = tag.language === "zh" && tag.baseName !== "zh" ? `zh-${tag.maximize().script}` : tag.baseName;
    return languageNames[locale].of(named) ?? lang;
  } catch {
    return lang;
  }
}

/** Whether whoever reads one reads the other: `zh` and `zh_CN` do, `zh-CN` and `zh-TW` do not. */
export function sameLanguage(a: string, b: string): boolean {
  try {
    const [first, second] = [a, b].map((lang) => new Intl.Locale(lang.replaceAll("_", "-")).maximize());
    return first?.language === second?.language && first?.script === second?.script;
  } catch {
    return a.toLowerCase() === b.toLowerCase();
  }
}

/** A whole percentage, which never rounds a doubt to 100% or a chance to 0%. */
export function percent(fraction: number): string {
  const whole = Math.round(fraction * 100);
  if (whole === 0 && fraction > 0) return "<1%";
  return whole === 100 && fraction < 1 ? ">99%" : `${whole}%`;
}

/** The table's word for a value. The protocol accepts any string, so one that it lacks is shown as it came. */
export function wordFor(table: Readonly<Record<string, string>>, value: string): string {
  return (Object.hasOwn(table, value) && table[value]) || value.replaceAll("_", " ");
}

/** A value of any shape as one line of text. */
export function plain(value: unknown): string {
  return typeof value === "string" ? value : (JSON.stringify(value) ?? "");
}
