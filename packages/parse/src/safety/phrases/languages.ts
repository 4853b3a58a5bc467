import { primaryLanguage } from "@earthcloud/language";

/** The languages that have word lists. */
export const LANGUAGES = ["en", "zh", "es", "fr", "de", "ja", "pt", "ko", "ru"] as const;
export type Language = (typeof LANGUAGES)[number];

export const IN_LATIN_LETTERS: readonly Language[] = ["en", "es", "fr", "de", "pt"];

/** Whose lists to read a folded text with: its own language's, and those of any other script that it holds. */
export function languagesIn(text: string, lang: string): Language[] {
  const own = primaryLanguage(lang);
  const found: Language[] = /[a-z]/.test(text) ? [IN_LATIN_LETTERS.find((language) => language === own) ?? "en"] : [];
  if (!/[\u0400-\uffff]/.test(text)) return found;
  const [kana, han] = [/[\u3041-\u30ff]/.test(text), /[\u4e00-\u9fff]/.test(text)];
  if (kana || (han && own === "ja")) found.push("ja");
  if (han && (own === "zh" || (!kana && own !== "ja"))) found.push("zh");
  if (/[가-힣]/.test(text)) found.push("ko");
  if (/[а-я]/.test(text)) found.push("ru");
  return found;
}

/** Makes something for a language on first use, and keeps it. */
export function perLanguage<Made>(make: (language: Language) => Made): (language: Language) => Made {
  const made: Partial<Record<Language, Made>> = {};
  return (language) => {
    made[language] ??= make(language);
    return made[language];
  };
}
