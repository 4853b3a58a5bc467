import { stored } from "./stored.js";

export type Locale = "en" | "zh";

const chosen = stored("localStorage", "locale");

/** The first of the browser's languages that the console speaks. */
function preferred(): Locale {
  const first = navigator.languages.find((tag) => /^(en|zh)\b/i.test(tag));
  return first?.toLowerCase().startsWith("zh") ? "zh" : "en";
}

export function useLocale(): Locale {
  const value = chosen.use();
  return value === "en" || value === "zh" ? value : preferred();
}

export const setLocale = (locale: Locale): void => chosen.set(locale);
